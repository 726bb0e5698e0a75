package flux.sales;

import flux.protocol.operations.ApprovalRequest;
import flux.protocol.operations.SalePost;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import flux.sales.bills.BillRules;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import flux.sync.reviews.Journal;
import flux.sync.reviews.Review;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Asking about a bill posts nothing. The question is held, and its approval is what a sale may later cite. */
@Singleton
class ApprovalRequestHandler implements Handler<ApprovalRequest> {
    @Override
    public Class<ApprovalRequest> body() {
        return ApprovalRequest.class;
    }

    @Override
    public void prepare(Books books, Operation<ApprovalRequest> operation) {
        BillRules.prepare(books, operation.body().bill());
    }

    @Override
    public Posting judge(Books books, Operation<ApprovalRequest> operation, Findings findings) {
        var bill = operation.body().bill();
        findings.takings(Takings.in(bill.total(), null, List.of()));
        findings.needsReview(ReasonCode.APPROVAL_ASKED.with());
        new BillRules(books, operation, findings).judge(bill, bill.total(), null);
        return Posting.NOTHING;
    }

    /** The approval that a sale cites, if it was given for this very bill and no other sale has used it. */
    static Optional<Review> answerCitedBy(Books books, SalePost sale) {
        var requestId = sale.approvalRequestId();
        if (requestId == null
                || SalesBook.of(books).usedApprovals.find(requestId).isPresent()) {
            return Optional.empty();
        }
        return Journal.of(books)
                .review(requestId)
                .filter(review -> review.state() == Review.ReviewState.APPLIED)
                .filter(review -> review.body() instanceof ApprovalRequest request
                        && request.bill().hasTermsOf(sale.bill()));
    }

    static boolean askedAboutCredit(Review request) {
        return request.reasons().stream()
                .map(Reason::code)
                .anyMatch(code -> code == ReasonCode.CREDIT_OVER_LIMIT || code == ReasonCode.CREDIT_OVERDUE);
    }
}
