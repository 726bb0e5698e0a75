package flux.books.model;

import static flux.books.model.Exact.exact;
import static flux.books.model.Exact.isPositive;
import static flux.books.model.Exact.min;
import static java.util.Objects.requireNonNull;

import flux.books.documents.Document;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.SupplierReturn;
import flux.books.documents.Line;
import flux.books.documents.Payment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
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

    /** A line's share of its receipt's freight: whole cents, and those left over to the largest remainders. */
    static BigFraction freightOn(Receipt receipt, Line line) {
        var costs = receipt.lines().stream().map(Purchases::costOf).toList();
        var weights = costs.stream().anyMatch(Exact::isPositive)
                ? costs
                : receipt.lines().stream().map(each -> exact(each.units())).toList();
        var centsEach = exact(receipt.freight())
                .multiply(100)
                .divide(weights.stream().reduce(BigFraction.ZERO, BigFraction::add));
        var shares = weights.stream().map(centsEach::multiply).toList();
        int spare = receipt.freight().movePointRight(2).intValueExact()
                - shares.stream().mapToInt(BigFraction::intValue).sum();
        int index = receipt.lines().indexOf(line);
        boolean getsOne = IntStream.range(0, shares.size())
                .boxed()
                .sorted(Comparator.comparing(
                        at -> new BigFraction(shares.get(at).intValue()).subtract(shares.get(at))))
                .limit(spare)
                .anyMatch(at -> at == index);
        return new BigFraction(shares.get(index).intValue() + (getsOne ? 1 : 0), 100);
    }

    void pay(Document.SupplierPayment paid) {
        var amount = exact(paid.amount()).negate();
        figures.add(paid.stamp(), Measure.PAYABLE, paid.supplier(), amount);
        if (paid.fromDrawer()) {
            figures.add(paid.stamp(), Measure.DRAWER, Payment.Method.CASH, amount);
        }
    }

    void receive(Receipt receipt) {
        var goods = receipt.lines().stream().map(Purchases::costOf).reduce(BigFraction.ZERO, BigFraction::add);
        var cents = goods.multiply(100).add(BigFraction.ONE_HALF).intValue();
        figures.add(
                receipt.stamp(),
                Measure.PAYABLE,
                receipt.supplier(),
                new BigFraction(cents, 100).add(exact(receipt.freight().add(receipt.tax()))));
        figures.add(receipt.stamp(), Measure.RECEIVED, receipt.supplier(), exact(receipt.freight()));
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
        figures.add(sent.stamp(), Measure.RETURNS, sent.supplier(), BigFraction.ONE);
        figures.add(sent.stamp(), Measure.PAYABLE, sent.supplier(), credit.negate());
        return credit;
    }

    private static BigFraction costOf(Line line) {
        return exact(line.units().multiply(requireNonNull(line.unitCost())));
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
