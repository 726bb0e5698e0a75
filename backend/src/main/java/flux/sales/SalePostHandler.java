package flux.sales;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.operations.SalePost;
import flux.protocol.results.ReasonCode;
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
import flux.sync.reviews.Review;
import jakarta.inject.Singleton;

/** Judges a sale, recomputing its every amount. {@link SalePosting} writes it. */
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
        SalesBook.of(books).usedNumbers.want(sale.number());
        SalesBook.of(books).usedApprovals.want(sale.approvalRequestId());
        Journal.of(books).want(sale.approvalRequestId());
        DrawerBook.of(books).want(sale.shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<SalePost> operation, Findings findings) {
        var sale = operation.body();
        var sales = SalesBook.of(books);
        var takings = Takings.in(sale.total(), sale.shiftId(), sale.paid());
        findings.takings(takings);
        var paid = Money.sum(sale.paid(), Payment::amount);
        var cashRounding = sales.judgePayments(sale.total(), sale.paid(), findings);
        var bill = new BillRules(books, operation, findings)
                .judge(sale.bill(), paid.subtract(cashRounding), sale.customerName())
                .orElse(null);
        if (bill == null) {
            return Posting.NOTHING;
        }
        var answer = ApprovalRequestHandler.answerCitedBy(books, sale);
        if (answer.isPresent()) {
            findings.approvedAhead(
                    requireNonNull(answer.get().signoff()), ApprovalRequestHandler.askedAboutCredit(answer.get()));
        } else if (requireNonNullElse(sale.creditOverride(), false)) {
            findings.overrideAsked();
        }
        if (sale.number() != null && sales.usedNumbers.find(sale.number()).isPresent()) {
            findings.flag(ReasonCode.NUMBER_REPEATED.with(sale.number()));
        }

        var citedId = answer.map(Review::id).orElse(null);
        return new SalePosting(books, operation, new JudgedSale(bill, takings, cashRounding, citedId));
    }

    @Override
    public Role mayLoseGoods(Books books, Operation<SalePost> operation) {
        return new DeclinedSale(books, operation).needsToLoseGoods();
    }

    @Override
    public void decline(Books books, Operation<SalePost> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
        if (!aftermath.goodsReturned()) {
            new DeclinedSale(books, operation).loseGoods();
        }
    }
}
