package flux.approvals;

import flux.protocol.access.Role;
import flux.protocol.operations.FlagReview;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.reviews.Journal;
import jakarta.inject.Singleton;
import java.util.Set;

@Singleton
class FlagReviewHandler implements Handler<FlagReview> {
    /** These may be about a manager's own work. */
    private static final Set<ReasonCode> FOR_THE_OWNER = Set.of(
            ReasonCode.LATE_FULL_RETURN,
            ReasonCode.CARD_REPLACED,
            ReasonCode.ROUNDING_ADDS_UP,
            ReasonCode.LEFT_OVER_LIMIT,
            ReasonCode.OPENED_IN_CREDIT,
            ReasonCode.STOCK_CHANGES_ADD_UP,
            ReasonCode.UNCOSTED_STOCK_LEFT);

    @Override
    public Class<FlagReview> body() {
        return FlagReview.class;
    }

    @Override
    public void prepare(Books books, Operation<FlagReview> operation) {
        operation.body().operationIds().forEach(Journal.of(books)::want);
    }

    @Override
    public Posting judge(Books books, Operation<FlagReview> operation, Findings findings) {
        var journal = Journal.of(books);
        var flagged = operation.body().operationIds().stream()
                .flatMap(id -> journal.review(id).stream())
                .filter(review -> !review.flags().isEmpty() && review.seenBy() == null)
                .toList();
        var forTheOwner = flagged.stream()
                .flatMap(review -> review.flags().stream())
                .anyMatch(flag -> FOR_THE_OWNER.contains(flag.code()));
        if (forTheOwner
                && operation.actor().role() != Role.SUPER_ADMIN
                && !operation.submission().honoured()) {
            return findings.rejected(ReasonCode.NEEDS_OWNER.with());
        }
        if (forTheOwner) {
            // The Owner's name with no proof behind it is not the Owner, and a manager cannot vouch for it.
            findings.needs(Role.SUPER_ADMIN, ReasonCode.NEEDS_OWNER.with());
        }
        return posted -> flagged.forEach(
                review -> journal.keep(review.seen(operation.actor().name())));
    }
}
