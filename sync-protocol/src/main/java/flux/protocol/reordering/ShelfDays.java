package flux.protocol.reordering;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An item's last thirteen weeks, a day at a time, and on which of those days it was there to be bought. */
public final class ShelfDays {
    public static final int LOOK_BACK_DAYS = 91;

    private static final int WEEK_DAYS = 7;

    /** Less than the smallest quantity, and more than floating point loses. */
    private static final double NOTHING = 1e-7;

    private final double onHand;

    /** By how many days ago. */
    private final double[] moved = new double[LOOK_BACK_DAYS + 1];

    private final double[] sold = new double[LOOK_BACK_DAYS + 1];

    public ShelfDays(double onHand) {
        this.onHand = onHand;
    }

    /** Any change of the stock, sales included. */
    public void move(int daysAgo, double units) {
        moved[Math.max(0, daysAgo)] += units;
    }

    /** What came back is negative, on the day that it was sold. */
    public void sell(int daysAgo, double units) {
        if (daysAgo <= LOOK_BACK_DAYS) {
            sold[Math.max(0, daysAgo)] += units;
        }
    }

    double soldToday() {
        return soldOn(0);
    }

    double[] soldWhileInStock() {
        return soldUpTo(1);
    }

    double[] soldWhileInStockAndToday() {
        return soldUpTo(0);
    }

    /**
     * A day with an empty shelf says nothing of demand, and is left out. Below zero the books are wrong, and the goods
     * were evidently there until their last sale. In a shop that records no deliveries they always are.
     */
    private double[] soldUpTo(int lastDaysAgo) {
        var days = DoubleStream.builder();
        double stock = onHand - Arrays.stream(moved).sum();
        boolean wasStocked = false;
        int age = 0;
        int doubtfulDays = 0;
        for (int daysAgo = LOOK_BACK_DAYS; daysAgo >= lastDaysAgo; daysAgo--) {
            boolean inStock = Math.max(stock, stock + moved[daysAgo]) > NOTHING;
            stock += moved[daysAgo];
            wasStocked |= inStock;
            if (inStock || soldOn(daysAgo) > 0) {
                addIdleDays(days, inStock ? 0 : doubtfulDays);
                doubtfulDays = 0;
                days.add(soldOn(daysAgo));
                age = Math.max(age, daysAgo - lastDaysAgo + 1);
            } else if (stock < -NOTHING && age > 0) {
                doubtfulDays++;
            }
        }
        addIdleDays(days, wasStocked ? 0 : doubtfulDays);
        var counted = days.build().toArray();
        // One good day is not yet a rate, whether the item is new or left the shelf as soon as it came.
        int knownDays = soldThreeDaysRunning() ? age : counted.length;
        var restOfAWeek = new double[Math.max(0, WEEK_DAYS - knownDays)];
        return DoubleStream.concat(Arrays.stream(restOfAWeek), Arrays.stream(counted))
                .toArray();
    }

    private boolean soldThreeDaysRunning() {
        return IntStream.rangeClosed(2, LOOK_BACK_DAYS)
                .anyMatch(daysAgo -> soldOn(daysAgo) > 0 && soldOn(daysAgo - 1) > 0 && soldOn(daysAgo - 2) > 0);
    }

    private double soldOn(int daysAgo) {
        return sold[daysAgo] > NOTHING ? sold[daysAgo] : 0;
    }

    private static void addIdleDays(DoubleStream.Builder days, int count) {
        for (int day = 0; day < count; day++) {
            days.add(0);
        }
    }
}
