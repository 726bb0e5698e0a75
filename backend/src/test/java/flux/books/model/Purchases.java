package flux.books.model;

import static flux.books.model.Exact.exact;
import static flux.books.model.Exact.isPositive;
import static flux.books.model.Exact.min;
import static java.util.Objects.requireNonNull;

import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.SupplierReturn;
import flux.books.documents.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;

/** What each supplier charged, and so what they credit for goods that go back. */
final class Purchases {
    private static final class Charge {
        final Receipt receipt;
        final Line line;
        BigFraction unitsKept;

        Charge(Receipt receipt, Line line) {
            this.receipt = receipt;
            this.line = line;
            this.unitsKept = exact(line.units());
        }

        BigFraction unitCost() {
            return exact(requireNonNull(line.unitCost()));
        }
    }

    private final List<Charge> latestFirst = new ArrayList<>();
    private final Figures figures;
    private final Set<Rule> rulesUsed;

    Purchases(Figures figures, Set<Rule> rulesUsed) {
        this.figures = figures;
        this.rulesUsed = rulesUsed;
    }

    void receive(Receipt receipt) {
        figures.add(receipt.stamp(), Measure.DELIVERIES, receipt.supplier(), BigFraction.ONE);
        for (var line : receipt.lines()) {
            var charge = new Charge(receipt, line);
            latestFirst.add(0, charge);
            figures.add(
                    receipt.stamp(),
                    Measure.RECEIVED,
                    receipt.supplier(),
                    charge.unitsKept.multiply(charge.unitCost()));
        }
    }

    /** Returns the credit: the latest receipts first, less what has gone back already, and beyond those the average. */
    BigFraction sendBack(SupplierReturn sent, BigFraction average) {
        var left = exact(sent.line().units());
        var credit = BigFraction.ZERO;
        for (var charge : chargesFor(sent)) {
            var units = min(left, charge.unitsKept);
            charge.unitsKept = charge.unitsKept.subtract(units);
            left = left.subtract(units);
            credit = credit.add(units.multiply(charge.unitCost()));
        }
        if (isPositive(left)) {
            rulesUsed.add(Rule.SUPPLIER_CREDITS_BEYOND_RECEIPTS);
            credit = credit.add(left.multiply(average));
        }
        figures.add(sent.stamp(), Measure.SENT_BACK, sent.supplier(), credit);
        return credit;
    }

    /** Those of the same batch come before the others. */
    private List<Charge> chargesFor(SupplierReturn sent) {
        return latestFirst.stream()
                .filter(charge -> charge.receipt.supplier().equals(sent.supplier()))
                .filter(charge -> Place.of(charge.receipt, charge.line).equals(Place.of(sent, sent.line())))
                .sorted(Comparator.comparing(charge ->
                        !Objects.equals(charge.line.batch(), sent.line().batch())))
                .toList();
    }
}
