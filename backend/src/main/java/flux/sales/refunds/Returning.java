package flux.sales.refunds;

import static java.math.BigDecimal.ZERO;

import flux.inventory.documents.StockLimit;
import flux.inventory.movements.Cause;
import flux.inventory.movements.MovementKind;
import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SaleReturn;
import flux.protocol.results.ReasonCode;
import flux.sales.RefundRows;
import flux.sales.SalesBook;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Refunds units of a sale from its stored lines, and never the same unit twice. */
record Returning(
        Books books,
        Operation<SaleReturn> operation,
        @Nullable UUID exchangeId) {

    Posting judge(Findings findings) {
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
        Require.that(
                Payment.sumBy(PaymentMethod.CREDIT, request.payments()).signum() == 0 || sale.row.customerId() != null,
                "payments",
                "can go to an account only if the sale had a customer");
        var returned = ReturnedLine.of(books.money(), sale, request.lines());
        var cardsBack = RefundCards.returnedOf(books.money(), sale, request.cardsReturned())
                .orElse(null);
        if (sale.isVoided() || cardsBack == null || returned.stream().anyMatch(ReturnedLine::isMoreThanWasSold)) {
            return findings.blocked(ReasonCode.ALREADY_REFUNDED.with());
        }
        var cards = new RefundCards(books, operation, sale, cardsBack, request.payments(), findings);
        var total = ReturnedLine.totalOf(returned).add(cards.total());
        if (total.compareTo(request.total()) != 0) {
            findings.needsReview(ReasonCode.TOTAL_MISMATCH.with(request.total(), total));
        }
        var rule = new RefundRule(books, operation, sale, ReturnedLine.totalOf(returned), cards.total());
        rule.judge(cashRounding, findings);
        var goods = new SoldGoods(books, sale.id());
        return new StockLimit(books, operation)
                .weighLost(damaged(goods, returned))
                .guard(findings, posted -> {
                    new RefundPosting(books, operation, request.reason(), request.number(), takings)
                            .ofSale(sale, exchangeId, restock(goods, returned), cards, posted);
                    rule.posted(posted);
                });
    }

    private static List<StockLimit.Lost> damaged(SoldGoods goods, List<ReturnedLine> returned) {
        return returned.stream()
                .filter(line -> !line.restock())
                .map(line -> new StockLimit.Lost(
                        goods.costOf(line.sold().line(), line.units()),
                        line.portion().total()))
                .toList();
    }

    private List<RefundRows.RefundLineRow> restock(SoldGoods goods, List<ReturnedLine> returned) {
        var rows = new ArrayList<RefundRows.RefundLineRow>();
        Cause.forEach(MovementKind.RETURN, operation, returned, (cause, line) -> {
            var cost = line.restock() ? goods.restock(cause, line.sold().line(), line.units()) : ZERO;
            rows.add(RefundRows.RefundLineRow.ofLine(
                    cause, line.sold(), line.portion(), line.taxes(books.money()), cost, line.restock()));
        });
        return rows;
    }
}
