package flux.sales;

import flux.protocol.access.Role;
import flux.protocol.operations.SalePost;
import flux.sales.bills.BillRules;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import flux.sync.reviews.Journal;
import jakarta.inject.Singleton;

@Singleton
class SalePostHandler implements Handler<SalePost> {
    @Override
    public Class<SalePost> body() {
        return SalePost.class;
    }

    @Override
    public void prepare(Books books, Operation<SalePost> operation) {
        var sale = operation.body();
        BillRules.prepare(books, sale.bill());
        SaleCards.prepare(books, sale);
        SalesBook.of(books).usedNumbers.want(sale.number());
        SalesBook.of(books).usedApprovals.want(sale.approvalRequestId());
        Journal.of(books).want(sale.approvalRequestId());
        DrawerBook.of(books).want(sale.shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<SalePost> operation, Findings findings) {
        DrawerBook.of(books).judgeWays(operation.body().paid(), findings);
        return new Selling(books, operation, TradeIn.NONE).judge(findings);
    }

    @Override
    public Role mayLoseGoods(Books books, Operation<SalePost> operation) {
        return new DeclinedSale(books, operation, operation.body().lines()).needsToLoseGoods();
    }

    @Override
    public void decline(Books books, Operation<SalePost> operation, Takings takings, Aftermath aftermath) {
        new DeclinedSale(books, operation, operation.body().lines()).book(takings, aftermath);
    }
}
