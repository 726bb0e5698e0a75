package flux.books.model;

import static flux.books.model.Exact.isPositive;
import static flux.books.model.Exact.min;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import flux.books.documents.Goods;
import flux.books.documents.Stamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;

/** One item in one branch, at moving average cost. Either it holds units or it is short of them, never both. */
final class Shelf {
    private final Goods goods;
    private final Figures figures;
    private final Set<Rule> rulesUsed;
    private final List<Outflow> shortfalls = new ArrayList<>();
    private BigFraction held = ZERO;
    private BigFraction average;

    Shelf(Goods goods, BigFraction firstCost, Figures figures, Set<Rule> rulesUsed) {
        this.goods = goods;
        this.average = firstCost;
        this.figures = figures;
        this.rulesUsed = rulesUsed;
    }

    BigFraction average() {
        return average;
    }

    BigFraction onHand() {
        return shortfalls.stream().map(Outflow::unitsShort).reduce(held, BigFraction::subtract);
    }

    /** Units leave at the average. Those that are not there wait for the next to come in. */
    Outflow take(Stamp when, BigFraction units, Consumer<BigFraction> charge) {
        figures.add(when, Measure.UNITS, goods, units.negate());
        var outflow =
                new Outflow(units, charge.andThen(cost -> figures.add(when, Measure.VALUE, goods, cost.negate())));
        var there = min(units, held);
        held = held.subtract(there);
        outflow.settle(there, average);
        if (isPositive(outflow.unitsShort())) {
            shortfalls.add(outflow);
        }
        return outflow;
    }

    /** Units settle the oldest shortfall first, and the rest join the average. */
    void put(Stamp when, BigFraction units, BigFraction unitCost) {
        if (!isPositive(units)) {
            return;
        }
        enter(when, units, units.multiply(unitCost));
        average = held.multiply(average).add(units.multiply(unitCost)).divide(held.add(units));
        var left = units;
        for (var shortfall : shortfalls) {
            var settled = min(left, shortfall.unitsShort());
            shortfall.settle(settled, unitCost);
            left = left.subtract(settled);
            note(Rule.SHORTFALL_SETTLED, settled);
        }
        held = held.add(left);
    }

    /** Undoes what is still short of their own line; the rest come back at what they cost. Returns their value. */
    BigFraction putBack(Stamp when, BigFraction units, Outflow outflow) {
        var undone = min(units, outflow.unitsShort());
        var valueUndone = undone.multiply(average);
        outflow.undo(undone, average);
        enter(when, undone, valueUndone);
        note(Rule.SHORTFALL_UNDONE, undone);

        var rest = units.subtract(undone);
        put(when, rest, outflow.unitCost());
        return valueUndone.add(rest.multiply(outflow.unitCost()));
    }

    /** Units leave at what the supplier credits, as far as the stock can bear that. The gap is cost of sales. */
    void sendBack(Stamp when, BigFraction units, BigFraction credit) {
        Consumer<BigFraction> charge = cost -> figures.add(when, Measure.COST_OF_SALES, goods, cost);
        charge.accept(credit.negate());
        var worth = held.multiply(average);
        var left = held.subtract(units);
        if (isPositive(left)) {
            var borne = min(credit, worth);
            charge.accept(borne);
            enter(when, units.negate(), borne.negate());
            held = left;
            average = worth.subtract(borne).divide(left);
        } else {
            take(when, units, charge);
            note(Rule.SUPPLIER_CREDIT_LEAVES_A_GAP, credit.subtract(worth).abs());
        }
    }

    /** Returns the change in the value of what is held. */
    BigFraction setCost(Stamp when, BigFraction unitCost) {
        var change = held.multiply(unitCost.subtract(average));
        enter(when, ZERO, change);
        average = unitCost;
        return change;
    }

    /** What nothing has come in to settle stands at the latest average. */
    void close() {
        for (var shortfall : shortfalls) {
            note(Rule.SHORTFALL_LEFT_OPEN, shortfall.unitsShort());
            shortfall.settle(shortfall.unitsShort(), average);
        }
    }

    private void enter(Stamp when, BigFraction units, BigFraction value) {
        figures.add(when, Measure.UNITS, goods, units);
        figures.add(when, Measure.VALUE, goods, value);
    }

    private void note(Rule rule, BigFraction extent) {
        if (isPositive(extent)) {
            rulesUsed.add(rule);
        }
    }
}
