package flux.protocol.offers.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound. A <em>resource</em> is a kind of unit, or the uses of a limited deal. {@link Worths} gives each a
 * worth, such that no way saves more than the worth of what it needs. A plan therefore saves the worth of everything,
 * less what its ways waste and what it leaves unused, and only choices that waste little need be tried.
 */
final class ExactSearch {
    /** Bounds the depth of the recursion. */
    private static final int MOST_UNITS = 500;

    /** Savings are whole coins, and the bound's own error is far below this. */
    private static final double ALMOST_A_COIN = 0.99;

    /** With no way, it leaves one unit out of every deal. */
    private static final class Choice {
        final @Nullable Way way;
        final int[] needs;
        final long saving;
        double worth;

        Choice(@Nullable Way way, int[] needs) {
            this.way = way;
            this.needs = needs;
            saving = way == null ? 0 : way.saving();
        }
    }

    private final Steps steps;
    private final int kinds;
    private final int[] left;

    /** The place value of each resource in a number that says what has been taken. None, if that would not fit. */
    private final long @Nullable [] places;

    private final List<List<Choice>> byFirstKind = new ArrayList<>();
    private final Map<Long, Long> savedOnReaching = new HashMap<>();
    private final Deque<Choice> path = new ArrayDeque<>();
    private long mostSaved;
    private Plan best;

    private ExactSearch(Plan known, int kinds, int[] resources, Steps steps) {
        this.steps = steps;
        this.kinds = kinds;
        left = resources;
        places = placesFor(resources);
        best = known;
        mostSaved = known.saving();
    }

    /** A plan for this supply that saves at least as much as the known one. */
    static Plan beat(Plan known, List<Deal> deals, Supply supply, Steps steps) {
        if (supply.unitsLeft() > MOST_UNITS) {
            return known;
        }
        var limited = deals.stream().filter(deal -> deal.isLimitedIn(supply)).toList();
        var resources = IntStream.concat(
                        Arrays.stream(supply.units), limited.stream().mapToInt(deal -> supply.uses[deal.number()]))
                .toArray();
        var choices = choicesOf(deals, limited, supply, steps);
        var search = new ExactSearch(known, supply.units.length, resources, steps);
        Worths.of(
                        resources,
                        choices.stream()
                                .map(choice -> new Worths.Column(choice.needs, choice.saving))
                                .toList(),
                        steps)
                .ifPresent(worths -> search.run(choices, worths));
        return new Plan(search.best.times(), !steps.ranOut());
    }

    /** Of the ways that need the same units, only the best of the unlimited deals' counts, and limited ones that beat it. */
    private static List<Choice> choicesOf(List<Deal> deals, List<Deal> limited, Supply supply, Steps steps) {
        var unlimited = new LinkedHashMap<List<Integer>, Way>();
        deals.stream()
                .filter(deal -> !limited.contains(deal))
                .flatMap(deal -> deal.ways(supply, steps).stream())
                .forEach(way ->
                        unlimited.merge(way.kinds(), way, BinaryOperator.maxBy(Comparator.comparingLong(Way::saving))));
        var choices = new ArrayList<Choice>();
        unlimited.forEach((kinds, way) -> choices.add(
                new Choice(way, kinds.stream().mapToInt(kind -> kind).toArray())));
        for (var deal : limited) {
            int uses = supply.units.length + limited.indexOf(deal);
            for (var way : deal.ways(supply, steps)) {
                var rival = unlimited.get(way.kinds());
                if (rival == null || way.saving() > rival.saving()) {
                    choices.add(new Choice(
                            way,
                            IntStream.concat(way.kinds().stream().mapToInt(kind -> kind), IntStream.of(uses))
                                    .toArray()));
                }
            }
        }
        return choices;
    }

    private void run(List<Choice> choices, double[] worths) {
        for (int kind = 0; kind < kinds; kind++) {
            byFirstKind.add(new ArrayList<>(List.of(new Choice(null, new int[] {kind}))));
        }
        choices.forEach(choice -> byFirstKind.get(choice.needs[0]).add(choice));
        for (var alike : byFirstKind) {
            alike.forEach(choice -> choice.worth = Arrays.stream(choice.needs)
                    .mapToDouble(need -> worths[need])
                    .sum());
            alike.sort(Comparator.comparingDouble(choice -> choice.worth - choice.saving));
        }
        explore(
                0,
                0,
                IntStream.range(0, left.length)
                        .mapToDouble(resource -> left[resource] * worths[resource])
                        .sum(),
                0);
    }

    /** Decides what becomes of the dearest unit that is left. */
    private void explore(int fromKind, long saved, double worthLeft, long taken) {
        if (saved > mostSaved) {
            mostSaved = saved;
            best = Plan.of(
                    path.stream()
                            .flatMap(choice -> Stream.ofNullable(choice.way))
                            .toList(),
                    false);
        }
        int kind = fromKind;
        while (kind < kinds && left[kind] == 0) {
            kind++;
        }
        if (kind == kinds || wasReached(taken, saved)) {
            return;
        }
        for (var choice : byFirstKind.get(kind)) {
            if (saved + choice.saving + worthLeft - choice.worth < mostSaved + ALMOST_A_COIN || !steps.take(1)) {
                return;
            }
            if (take(choice)) {
                path.addLast(choice);
                explore(kind, saved + choice.saving, worthLeft - choice.worth, taken + placeOf(choice));
                path.removeLast();
            }
            for (int need : choice.needs) {
                left[need]++;
            }
        }
    }

    /** Takes what it needs whether or not that is there, and says which. */
    private boolean take(Choice choice) {
        boolean fits = true;
        for (int need : choice.needs) {
            fits &= --left[need] >= 0;
        }
        return fits;
    }

    /** Whether the same units were left before, with no less saved. */
    private boolean wasReached(long taken, long saved) {
        if (places == null) {
            return false;
        }
        var before = savedOnReaching.get(taken);
        if (before != null && before >= saved) {
            return true;
        }
        savedOnReaching.put(taken, saved);
        return !steps.take(Steps.TO_KEEP);
    }

    private long placeOf(Choice choice) {
        long sum = 0;
        for (int index = 0; places != null && index < choice.needs.length; index++) {
            sum += places[choice.needs[index]];
        }
        return sum;
    }

    /** Within the 53 bits that a till's numbers have. */
    private static long @Nullable [] placesFor(int[] resources) {
        var places = new long[resources.length];
        long next = 1;
        for (int resource = 0; resource < resources.length; resource++) {
            places[resource] = next;
            next *= resources[resource] + 1;
            if (next > 1L << 53) {
                return null;
            }
        }
        return places;
    }
}
