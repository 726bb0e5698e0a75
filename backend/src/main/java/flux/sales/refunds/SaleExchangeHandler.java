package flux.sales.refunds;

import flux.cards.CardBook;
import flux.customers.AccountBook;
import flux.inventory.ledger.StockBook;
import flux.offers.OfferBook;
import flux.protocol.access.Role;
import flux.protocol.operations.SaleExchange;
import flux.protocol.results.ReasonCode;
import flux.sales.DeclinedSale;
import flux.sales.PostedSale;
import flux.sales.SalesBook;
import flux.sales.Selling;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import jakarta.inject.Singleton;

/** An exchange is a return and a sale, each under all of its own rules. One ruling decides both. */
@Singleton
class SaleExchangeHandler implements Handler<SaleExchange> {
    @Override
    public Class<SaleExchange> body() {
        return SaleExchange.class;
    }

    @Override
    public void prepare(Books books, Operation<SaleExchange> operation) {
        var exchange = operation.body();
        SalesBook.of(books).wantForRefund(exchange.saleId(), exchange.shiftId());
        exchange.lines().forEach(line -> StockBook.of(books).want(line.itemId()));
        AccountBook.of(books).want(exchange.customerId());
        CardBook.of(books).want(exchange.paid());
        CardBook.of(books).wantPointsOf(exchange.customerId());
        OfferBook.of(books).want(exchange.offers());
    }

    @Override
    public Posting judge(Books books, Operation<SaleExchange> operation, Findings findings) {
        var exchange = operation.body();
        DrawerBook.of(books).judgeWays(exchange.paid(), findings);
        var posting = SalesBook.of(books)
                .find(exchange.saleId())
                .map(sale -> judgeHalves(books, operation, sale, findings))
                .orElseGet(() -> findings.waitingFor(exchange.saleId()));
        // Only the difference changed hands, and only that is in the drawer while it is held.
        var difference = Takings.in(exchange.total(), exchange.shiftId(), exchange.paid());
        findings.takings(exchange.paysTheCustomer() ? difference.reversed(null) : difference);
        return posting;
    }

    @Override
    public Role mayLoseGoods(Books books, Operation<SaleExchange> operation) {
        return new DeclinedSale(books, operation, operation.body().lines()).needsToLoseGoods();
    }

    @Override
    public void decline(Books books, Operation<SaleExchange> operation, Takings takings, Aftermath aftermath) {
        new DeclinedSale(books, operation, operation.body().lines()).book(takings, aftermath);
    }

    private static Posting judgeHalves(
            Books books, Operation<SaleExchange> operation, PostedSale old, Findings findings) {
        var halves = new ExchangeHalves(books, operation, old);
        if (halves.returnsTooMuch()) {
            return findings.blocked(ReasonCode.ALREADY_REFUNDED.with());
        }
        var total = books.money().exact("total", operation.body().total());
        if (total.compareTo(halves.difference()) != 0) {
            findings.needsReview(ReasonCode.TOTAL_MISMATCH.with(total, halves.difference()));
        }
        var back = new Returning(books, halves.theReturn(), operation.id()).judge(findings);
        var out = new Selling(books, halves.theSale(), halves.tradeIn()).judge(findings);
        // The return comes first, so that the last one of an item can be swapped for itself.
        return posted -> {
            back.post(posted);
            out.post(posted);
        };
    }
}
