package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import flux.inventory.movements.Values;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.Stream;

/** The units that share one average cost, at one moment of a {@link Valuation}. */
final class Pool {
    private final Deque<Worth> shortfalls = new ArrayDeque<>();
    private BigDecimal onHand;
    private BigDecimal shelfValue;
    private BigDecimal average;

    /** A moment with no shortfall. With nothing on hand, the given cost is the average until another comes. */
    Pool(BigDecimal onHand, BigDecimal value, BigDecimal cost) {
        this.onHand = onHand;
        shelfValue = value;
        average = onHand.signum() > 0 ? Values.perUnit(value, onHand) : cost;
    }

    BigDecimal average() {
        return average;
    }

    /** The last unit out takes whatever value is left. */
    BigDecimal atAverage(BigDecimal units) {
        return onHand.signum() > 0 ? Values.partOf(shelfValue, units, onHand) : Values.of(units, average);
    }

    void leave(Worth taker, BigDecimal units) {
        var there = units.min(onHand.max(ZERO));
        var cost = atAverage(there);
        taker.took(there, cost);
        shelfValue = shelfValue.subtract(cost);
        onHand = onHand.subtract(units);
        if (there.compareTo(units) < 0) {
            taker.unitsShort = units.subtract(there);
            shortfalls.add(taker);
        }
    }

    /** Settles the oldest shortfalls first, and shelves the rest. */
    void arrive(BigDecimal units, BigDecimal value) {
        var unitsLeft = units;
        var valueLeft = value;
        while (unitsLeft.signum() > 0 && !shortfalls.isEmpty()) {
            var taker = shortfalls.element();
            var settled = unitsLeft.min(taker.unitsShort);
            var cost = Values.partOf(valueLeft, settled, unitsLeft);
            taker.took(settled, cost);
            taker.unitsShort = taker.unitsShort.subtract(settled);
            unitsLeft = unitsLeft.subtract(settled);
            valueLeft = valueLeft.subtract(cost);
            if (taker.unitsShort.signum() == 0) {
                shortfalls.remove();
            }
        }
        onHand = onHand.add(units);
        shelfValue = shelfValue.add(valueLeft);
        average = onHand.signum() > 0 ? Values.perUnit(shelfValue, onHand) : Values.perUnit(value, units);
    }

    /** Undoes units of a line's shortfall at the average, and gives that value. */
    BigDecimal forgive(Worth taker, BigDecimal units) {
        var guessed = Values.of(units, average);
        taker.unitsShort = taker.unitsShort.subtract(units);
        taker.value = taker.value.subtract(guessed);
        onHand = onHand.add(units);
        return guessed;
    }

    /** Takes units out at a supplier's credit, as far as the shelf is worth that. */
    void sendBack(Worth gap, BigDecimal units, BigDecimal credit) {
        if (onHand.compareTo(units) <= 0) {
            leave(gap, units);
            return;
        }
        var taken = credit.min(shelfValue);
        gap.took(units, taken);
        onHand = onHand.subtract(units);
        shelfValue = shelfValue.subtract(taken);
        average = Values.perUnit(shelfValue, onHand);
    }

    /** Gives the change in the value of what is on hand. */
    BigDecimal setCost(BigDecimal unitCost) {
        var before = shelfValue;
        shelfValue = Values.of(onHand.max(ZERO), unitCost);
        average = unitCost;
        return shelfValue.subtract(before);
    }

    /** Units and values add up, and what one has settles what the other is short of. */
    void absorb(Pool other) {
        var units = onHand.max(ZERO).add(other.onHand.max(ZERO));
        var value = shelfValue.add(other.shelfValue);
        var oldestFirst = Stream.concat(shortfalls.stream(), other.shortfalls.stream())
                .sorted(Comparator.comparing(taker -> taker.time))
                .toList();
        shortfalls.clear();
        shortfalls.addAll(oldestFirst);
        onHand = onHand.min(ZERO).add(other.onHand.min(ZERO));
        shelfValue = ZERO;
        if (units.signum() > 0) {
            arrive(units, value);
        }
    }

    /** What is still short in the end costs the latest average. */
    void close() {
        shortfalls.forEach(open -> open.took(open.unitsShort, Values.of(open.unitsShort, average)));
    }
}
