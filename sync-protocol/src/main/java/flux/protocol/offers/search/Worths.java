package flux.protocol.offers.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The least worths for the resources such that every way needs at least as much worth as it saves. They are the dual of
 * the linear programme in which a way may be used in part, which the revised simplex method solves. They only steer the
 * search, and no amount comes from them, so they may be floating point.
 */
final class Worths {
    private static final double TINY = 1e-7;

    /** A way: the resource of each thing that it needs, and what it saves. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    record Column(int[] needs, long saving) {}

    private final int size;
    private final double[][] inverse;
    private final double[] amounts;
    private final double[] worths;

    private Worths(int[] resources) {
        size = resources.length;
        inverse = new double[size][size];
        amounts = new double[size];
        worths = new double[size];
        for (int row = 0; row < size; row++) {
            inverse[row][row] = 1;
            // No two are quite equal, so the method does not go round in circles.
            amounts[row] = resources[row] + Math.sqrt(row + 2.0) * 1e-5;
        }
    }

    /** Nothing, if the steps run out. */
    static Optional<double[]> of(int[] resources, List<Column> ways, Steps steps) {
        long stepsPerRound = ways.size() + (long) resources.length * resources.length;
        if (!steps.take(stepsPerRound)) {
            return Optional.empty();
        }
        var columns = new ArrayList<>(ways);
        IntStream.range(0, resources.length).forEach(unused -> columns.add(new Column(new int[] {unused}, 0)));
        var programme = new Worths(resources);
        while (steps.take(stepsPerRound / 2)) {
            var entering = Collections.max(columns, Comparator.comparingDouble(programme::gainOf));
            if (programme.gainOf(entering) <= TINY || !programme.bringIn(entering)) {
                return Optional.of(programme.worths);
            }
        }
        return Optional.empty();
    }

    private double gainOf(Column column) {
        double gain = column.saving;
        for (int need : column.needs) {
            gain -= worths[need];
        }
        return gain;
    }

    private boolean bringIn(Column column) {
        var direction = new double[size];
        int leaving = -1;
        for (int row = 0; row < size; row++) {
            for (int need : column.needs) {
                direction[row] += inverse[row][need];
            }
            if (direction[row] > TINY
                    && (leaving < 0 || amounts[row] / direction[row] < amounts[leaving] / direction[leaving])) {
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        var pivot = inverse[leaving];
        addTo(pivot, pivot, 1 / direction[leaving] - 1);
        amounts[leaving] /= direction[leaving];
        addTo(worths, pivot, gainOf(column));
        for (int row = 0; row < size; row++) {
            if (row != leaving) {
                addTo(inverse[row], pivot, -direction[row]);
                amounts[row] -= direction[row] * amounts[leaving];
            }
        }
        return true;
    }

    private static void addTo(double[] target, double[] source, double factor) {
        for (int index = 0; index < target.length; index++) {
            target[index] += source[index] * factor;
        }
    }
}
