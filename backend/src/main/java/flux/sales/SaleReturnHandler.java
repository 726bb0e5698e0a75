package flux.sales;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.customers.AccountBook;
import flux.inventory.StockLimit;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.MovementKind;
import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SaleReturn;
import flux.protocol.policy.VoidPolicy;
import flux.protocol.results.ReasonCode;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Batch;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Signoff;
import flux.sync.Takings;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Refunds units of a sale from its stored lines, and never the same unit twice. */
@Singleton
class SaleReturnHandler implements Handler<SaleReturn> {
    /** {@code before} is the part of the line that had come back already. */
    private record Refunded(SaleRows.SaleLineRow sold, Portion before, Portion portion, boolean restock) {
        BigDecimal units() {
            return sold.unitsIn(portion.quantity());
        }
    }

    @Override
    public Class<SaleReturn> body() {
        return SaleReturn.class;
    }

    @Override
    public void prepare(Batch batch, Operation<SaleReturn> operation) {
        SalesBook.of(batch)
                .wantForRefund(operation.body().saleId(), operation.body().shiftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<SaleReturn> operation, Findings findings) {
        var request = operation.body();
        var sales = SalesBook.of(batch);
        var takings = Takings.in(request.total(), request.shiftId(), request.payments())
                .reversed(null);
        findings.takings(takings);
        var cashRounding = sales.judgePayments(request.total(), request.payments(), findings);
        findings.needs(Role.STORE_MANAGER, ReasonCode.RETURN_NEEDS_MANAGER.with());
        var sale = sales.find(request.saleId()).orElse(null);
        if (sale == null) {
            return findings.waitingFor(request.saleId());
        }
        var credit = batch.money().round(Payment.sumBy(PaymentMethod.CREDIT, request.payments()));
        Require.that(
                credit.signum() == 0 || sale.row.customerId() != null,
                "payments",
                "can go to an account only if the sale had a customer");
        var refunded = refundedLines(batch.money(), sale, request);
        if (sale.isVoided()
                || refunded.stream()
                        .anyMatch(line -> line.before()
                                        .plus(line.portion())
                                        .quantity()
                                        .compareTo(line.sold().quantity())
                                > 0)) {
            return findings.blocked(ReasonCode.ALREADY_REFUNDED.with());
        }
        var total = Money.sum(refunded, line -> line.portion().total());
        if (total.compareTo(request.total()) != 0) {
            findings.needsReview(ReasonCode.TOTAL_MISMATCH.with(request.total(), total));
        }
        // Two tills that each take back a unit can differ by a coin a line. More than that is money given away.
        var paid = Money.sum(request.payments(), Payment::amount);
        var refundable = sale.paidFor(total, batch.money());
        var tolerance = BigDecimal.valueOf(refunded.size(), batch.money().digits());
        if (paid.subtract(cashRounding).subtract(refundable).compareTo(tolerance) > 0) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.PAYMENT_MISMATCH.with(paid, refundable));
        }
        judgeWindows(batch, operation, sale, refunded, findings);

        var goods = new SoldGoods(batch, sale.id());
        var writtenOff = refunded.stream()
                .filter(line -> !line.restock())
                .map(line -> goods.costOf(line.sold().line(), line.units()));

        return new StockLimit(batch, operation, findings)
                .weigh(writtenOff.toList())
                .guard(signoff -> {
                    var number = DocumentNumbers.givenOrNext(batch, request.number(), "R");
                    var lines = new ArrayList<SaleRows.RefundLineRow>();
                    for (var line : refunded) {
                        var portion = line.portion();
                        var cost = line.restock()
                                ? goods.restock(
                                        Cause.of(MovementKind.RETURN, operation, lines.size() + 1),
                                        line.sold().line(),
                                        line.units())
                                : ZERO;
                        lines.add(new SaleRows.RefundLineRow(
                                operation.id(),
                                lines.size() + 1,
                                sale.id(),
                                line.sold().line(),
                                portion.quantity(),
                                portion.total(),
                                portion.tax(),
                                cost,
                                line.restock()));
                    }
                    var refund = new SaleRows.RefundRow(
                            operation.id(),
                            sale.id(),
                            Sale.RefundKind.RETURN,
                            number,
                            request.reason(),
                            total,
                            Money.sum(lines, SaleRows.RefundLineRow::tax),
                            operation.actor().id(),
                            operation.actor().name(),
                            Signoff.nameOf(signoff),
                            request.shiftId(),
                            operation.occurredAt(),
                            batch.branch().businessDay(operation.occurredAt()));
                    sales.addRefund(sale, refund, lines);
                    DrawerBook.of(batch).enter(DrawerBook.MoneyKind.RETURN, operation, takings, findings);
                    if (credit.signum() > 0) {
                        AccountBook.of(batch)
                                .settle(
                                        requireNonNull(sale.row.customerId()),
                                        AccountBook.EntryKind.RETURN,
                                        operation,
                                        number,
                                        credit,
                                        sale.id());
                    }
                    findings.label(number);
                });
    }

    @Override
    public void decline(Batch batch, Operation<SaleReturn> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(batch).enterDeclined(operation, takings, aftermath);
    }

    private static List<Refunded> refundedLines(Money money, PostedSale sale, SaleReturn request) {
        var soFar = new HashMap<Integer, Portion>();
        var refunded = new ArrayList<Refunded>();
        for (var line : request.lines()) {
            Require.between("line", line.line(), 1, sale.lines.size());
            var sold = sale.lines.get(line.line() - 1);
            var before = soFar.getOrDefault(line.line(), sale.returned(line.line()));
            var portion = new Portion(sold.quantity(), sold.total(), sold.tax()).refund(money, before, line.quantity());
            soFar.put(line.line(), before.plus(portion));
            refunded.add(new Refunded(sold, before, portion, line.restock()));
        }
        return refunded;
    }

    private static void judgeWindows(
            Batch batch, Operation<SaleReturn> operation, PostedSale sale, List<Refunded> refunded, Findings findings) {
        var policy = batch.branch().policy();
        var soldAt = sale.soldAt(batch);
        if (VoidPolicy.returnNeeds(policy, soldAt, operation.receivedAt()) == Role.SUPER_ADMIN) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.RETURN_WINDOW_PASSED.with(policy.returnWindowDays()));
        }
        var unitsLeft = Money.sum(
                sale.lines,
                sold -> sold.quantity().subtract(sale.returned(sold.line()).quantity()));
        boolean whole = Money.sum(refunded, line -> line.portion().quantity()).compareTo(unitsLeft) == 0;
        if (whole && VoidPolicy.voidNeeds(policy, soldAt, operation.receivedAt()) == Role.SUPER_ADMIN) {
            findings.flag(ReasonCode.LATE_FULL_RETURN.with());
        }
    }
}
