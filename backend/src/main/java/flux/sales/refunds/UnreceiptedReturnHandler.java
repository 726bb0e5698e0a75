package flux.sales.refunds;

import static java.util.Objects.requireNonNullElse;

import flux.cards.CardBook;
import flux.cards.GiftCardMoves;
import flux.catalogue.CatalogueBook;
import flux.customers.AccountBook;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Cause;
import flux.inventory.movements.LotUnits;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.Values;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.money.Pricing;
import flux.protocol.money.Tax;
import flux.protocol.operations.Payment;
import flux.protocol.operations.UnreceiptedReturn;
import flux.protocol.results.ReasonCode;
import flux.sales.RefundRows;
import flux.sales.RoundingRule;
import flux.sales.SalesBook;
import flux.sales.bills.TaxRule;
import flux.sales.bills.WholeUnitRule;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posted;
import flux.sync.Posting;
import flux.sync.Takings;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Goods that come back with no receipt go on the shelf at the average cost, and if damaged, off it again as a loss. */
@Singleton
class UnreceiptedReturnHandler implements Handler<UnreceiptedReturn> {
    private static final Money UNROUNDED = new Money(8);

    @Override
    public Class<UnreceiptedReturn> body() {
        return UnreceiptedReturn.class;
    }

    @Override
    public void prepare(Books books, Operation<UnreceiptedReturn> operation) {
        operation.body().lines().forEach(line -> StockBook.of(books).want(line.itemId()));
        AccountBook.of(books).want(operation.body().customerId());
        CardBook.of(books).want(operation.body().payments());
        DrawerBook.of(books).want(operation.body().shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<UnreceiptedReturn> operation, Findings findings) {
        var request = operation.body();
        var takings = Takings.in(request.total(), request.shiftId(), request.payments())
                .reversed(null);
        findings.takings(takings);
        findings.needs(Role.STORE_MANAGER, ReasonCode.RETURN_NEEDS_MANAGER.with());
        var totals = judgeMoney(books, request, findings);
        var customer = request.customerId() == null
                ? null
                : AccountBook.of(books)
                        .require(request.customerId(), request.customerName(), findings)
                        .orElse(null);
        judgeGoods(books, operation, new TaxRule(books, operation, customer, findings), findings);
        var storeCredit = new GiftCardMoves(books, operation, findings).refundTo(request.payments());
        // No sale bounds it and nothing shows that the goods exist, so it is weighed like a change of stock.
        var atCost = request.lines().stream()
                .map(line -> StockBook.of(books).shelf(line.itemId()).valueOf(line.quantity()));
        return new StockLimit(books, operation)
                .weigh(atCost.toList())
                .weigh(List.of(totals.total()))
                .guard(findings, posted -> {
                    new RefundPosting(books, operation, request.reason(), request.number(), takings)
                            .ofNoSale(
                                    request.customerId(),
                                    takeIn(books, operation, totals, posted),
                                    storeCredit,
                                    posted);
                    var worth = Money.sum(request.lines(), line -> worthOf(books, line));
                    RoundingRule.noteRefund(
                            books, operation, Money.sum(request.payments(), Payment::amount), worth, posted);
                });
    }

    @Override
    public void decline(Books books, Operation<UnreceiptedReturn> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
    }

    private static Pricing.Totals judgeMoney(Books books, UnreceiptedReturn request, Findings findings) {
        DrawerBook.of(books).judgeWays(request.payments(), findings);
        var cashRounding = SalesBook.of(books).judgePayments(request.total(), request.payments(), findings);
        var lines = request.lines().stream()
                .map(UnreceiptedReturn.UnreceiptedLine::forPricing)
                .toList();
        var totals = Pricing.price(books.money(), books.branch().pricesIncludeTax(), lines, null);
        if (totals.total().compareTo(request.total()) != 0) {
            findings.needsReview(ReasonCode.TOTAL_MISMATCH.with(request.total(), totals.total()));
        }
        var paid = Money.sum(request.payments(), Payment::amount);
        if (paid.subtract(cashRounding).compareTo(totals.total()) > 0) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.PAYMENT_MISMATCH.with(paid, totals.total()));
        }
        return totals;
    }

    private static void judgeGoods(
            Books books, Operation<UnreceiptedReturn> operation, TaxRule taxRule, Findings findings) {
        var lowestPrice = new LowestPriceRule(books, operation);
        for (var line : operation.body().lines()) {
            var item = CatalogueBook.of(books).find(line.itemId()).orElse(null);
            if (item == null) {
                findings.blocked(ReasonCode.UNKNOWN_ITEM.with(requireNonNullElse(line.name(), "?")));
            } else {
                var priced = CatalogueBook.of(books).pricedAs(item, operation);
                lowestPrice.judge(line, priced, findings);
                if (line.taxes() != null) {
                    taxRule.judge(priced, line.taxes());
                } else if (priced.taxGroupId() != null) {
                    findings.flag(ReasonCode.FORMER_TAX_RATE.with(item.name()));
                }
                WholeUnitRule.judge(books, item.id(), line.quantity(), null, findings);
            }
        }
    }

    /** Before any rounding. */
    private static BigDecimal worthOf(Books books, UnreceiptedReturn.UnreceiptedLine line) {
        var listed = line.quantity().multiply(line.unitPrice());
        if (line.taxes() != null) {
            return Pricing.price(UNROUNDED, books.branch().pricesIncludeTax(), List.of(line.forPricing()), null)
                    .total();
        }
        return books.branch().pricesIncludeTax()
                ? listed
                : listed.add(listed.multiply(line.taxRate()).movePointLeft(2));
    }

    private static List<RefundRows.RefundLineRow> takeIn(
            Books books, Operation<UnreceiptedReturn> operation, Pricing.Totals totals, Posted posted) {
        var stock = StockBook.of(books);
        var rows = new ArrayList<RefundRows.RefundLineRow>();
        Cause.forEach(MovementKind.RETURN, operation, operation.body().lines(), (cause, line) -> {
            var item = CatalogueBook.of(books).get(line.itemId());
            var cost = stock.shelf(item.id()).valueOf(line.quantity());
            stock.put(cause, item.id(), LotUnits.ofNoLot(line.quantity()), null, posted);
            if (!line.restock()) {
                stock.takeFromNoLot(cause.as(MovementKind.LOSS), item.id(), line.quantity());
            }
            var amounts = totals.lines().get(cause.line() - 1);
            var back = new Portion(Money.plain(line.quantity()), amounts.total(), amounts.tax());
            rows.add(RefundRows.RefundLineRow.ofItem(
                    cause,
                    item,
                    line.taxes() == null ? line.taxRate() : Tax.combinedRate(line.taxes()),
                    back,
                    amounts.taxes(),
                    Values.tidy(cost),
                    line.restock()));
        });
        return rows;
    }
}
