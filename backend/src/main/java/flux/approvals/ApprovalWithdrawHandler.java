package flux.approvals;

import flux.protocol.operations.ApprovalWithdraw;
import flux.protocol.operations.OperationType;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Signoff;
import flux.sync.reviews.Journal;
import flux.sync.reviews.Judge;
import flux.sync.reviews.Review;
import jakarta.inject.Singleton;
import java.util.Set;

@Singleton
class ApprovalWithdrawHandler implements Handler<ApprovalWithdraw> {
    private static final Set<OperationType> REQUESTS =
            Set.of(OperationType.APPROVAL_REQUEST, OperationType.VOID_REQUEST);

    @Override
    public Class<ApprovalWithdraw> body() {
        return ApprovalWithdraw.class;
    }

    @Override
    public void prepare(Books books, Operation<ApprovalWithdraw> operation) {
        Journal.of(books).want(operation.body().operationId());
    }

    @Override
    public Posting judge(Books books, Operation<ApprovalWithdraw> operation, Findings findings) {
        var requestId = operation.body().operationId();
        // The answer got there first. Nothing is wrong, and nothing is left to take back.
        if (Journal.of(books)
                .review(requestId)
                .filter(review -> !review.isHeld())
                .isPresent()) {
            return Posting.NOTHING;
        }
        return HeldTarget.judge(books, operation, requestId, findings, held -> {
            var request = held.submission();
            boolean own = request.actor().id().equals(operation.actor().id())
                    || (request.tillId() != null && request.tillId().equals(operation.tillId()));
            if (!own || !REQUESTS.contains(request.type())) {
                return findings.rejected(
                        ReasonCode.NOT_ALLOWED.with(operation.actor().name()));
            }
            var by = new Signoff(operation.actor(), Signoff.Way.AFTERWARDS, operation.receivedAt(), "");
            return unused -> Judge.of(books).turnDown(held, Review.ReviewState.WITHDRAWN, by, Aftermath.UNDONE);
        });
    }

    @Override
    public boolean audited() {
        return false;
    }
}
