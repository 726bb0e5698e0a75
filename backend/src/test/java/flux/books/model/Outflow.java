package flux.books.model;

import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;

/** The units that one line took out of stock. They are short until they are given a cost, which may be days later. */
final class Outflow {
    private final BigFraction units;
    private final Consumer<BigFraction> charge;
    private BigFraction unitsShort;
    private BigFraction cost = ZERO;
    private BigFraction unitsUndone = ZERO;
    private BigFraction costUndone = ZERO;

    /** {@code charge} books a cost on the day that the units left. */
    Outflow(BigFraction units, Consumer<BigFraction> charge) {
        this.units = units;
        this.unitsShort = units;
        this.charge = charge;
    }

    BigFraction unitsShort() {
        return unitsShort;
    }

    void settle(BigFraction settled, BigFraction unitCost) {
        unitsShort = unitsShort.subtract(settled);
        cost = cost.add(settled.multiply(unitCost));
        charge.accept(settled.multiply(unitCost));
    }

    /** Short units that come back were never there: they go out and in at one cost, and are not among the remaining. */
    void undo(BigFraction undone, BigFraction unitCost) {
        settle(undone, unitCost);
        unitsUndone = unitsUndone.add(undone);
        costUndone = costUndone.add(undone.multiply(unitCost));
    }

    BigFraction shareOfCost(BigFraction some) {
        return cost.multiply(some).divide(units);
    }

    /** What each of the remaining units cost. */
    BigFraction unitCost() {
        var remaining = units.subtract(unitsUndone);
        return remaining.equals(ZERO) ? ZERO : cost.subtract(costUndone).divide(remaining);
    }
}
