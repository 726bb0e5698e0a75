package flux.sales;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.customers.AccountBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.movements.Cause;
import flux.inventory.movements.MovementKind;
import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SaleReturn;
import flux.protocol.results.ReasonCode;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Books;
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
    public void prepare(Books books, Operation<SaleReturn> operation) {
        SalesBook.of(books)
                .wantForRefund(operation.body().saleId(), operation.body().shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<SaleReturn> operation, Findings findings) {
        var request = operation.body();
        var sales = SalesBook.of(books);
        var takings = Takings.in(request.total(), request.shiftId(), request.payments())
                .reversed(null);
        findings.takings(takings);
        var cashRounding = sales.judgePayments(request.total(), request.payments(), findings);
        findings.needs(Role.STORE_MANAGER, ReasonCode.RETURN_NEEDS_MANAGER.with());
        var sale = sales.find(request.saleId()).orElse(null);
        if (sale == null) {
            return findings.waitingFor(request.saleId());
        }
        var credit = books.money().round(Payment.sumBy(PaymentMethod.CREDIT, request.payments()));
        Require.that(
                credit.signum() == 0 || sale.row.customerId() != null,
                "payments",
                "can go to an account only if the sale had a customer");
        var refunded = refundedLines(books.money(), sale, request);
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
        var rule = new RefundRule(books, operation, sale, total);
        rule.judge(cashRounding, findings);

        var goods = new SoldGoods(books, sale.id());
        var limit = new StockLimit(books, operation)
                .weighLost(refunded.stream()
                        .filter(line -> !line.restock())
                        .map(line -> new StockLimit.Lost(
                                goods.costOf(line.sold().line(), line.units()),
                                line.portion().total()))
                        .toList());

        return limit.guard(findings, posted -> {
            var number = DocumentNumbers.givenOrNext(books, request.number(), "R");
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
                    Signoff.nameOf(posted.signoff()),
                    request.shiftId(),
                    operation.occurredAt(),
                    books.branch().businessDay(operation.occurredAt()));
            sales.addRefund(sale, refund, lines);
            rule.posted(posted);
            DrawerBook.of(books).giveBack(DrawerBook.MoneyKind.RETURN, operation, takings, sale.row.shiftId(), posted);
            if (credit.signum() > 0) {
                AccountBook.of(books)
                        .settle(
                                requireNonNull(sale.row.customerId()),
                                AccountBook.EntryKind.RETURN,
                                operation,
                                number,
                                credit,
                                sale.id());
            }
            posted.label(number);
        });
    }

    @Override
    public void decline(Books books, Operation<SaleReturn> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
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
}
