package flux.approvals;

import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.reviews.Journal;
import flux.sync.reviews.Review;
import java.util.UUID;
import java.util.function.Function;

/** Finds the held operation that another operation is about. */
final class HeldTarget {
    private HeldTarget() {}

    static Posting judge(
            Books books, Operation<?> operation, UUID targetId, Findings findings, Function<Review, Posting> ifHeld) {
        var journal = Journal.of(books);
        var held = journal.review(targetId).filter(Review::isHeld);
        if (held.isPresent() && !targetId.equals(operation.id())) {
            return ifHeld.apply(held.get());
        }
        if (operation.submission().honoured()) {
            // After a restore, the target may come back later, or may already have come back with this very answer.
            return journal.has(targetId) ? Posting.NOTHING : findings.waitingFor(targetId);
        }
        return findings.rejected(
                journal.review(targetId).isPresent() ? ReasonCode.ALREADY_DECIDED.with() : ReasonCode.NOT_HELD.with());
    }
}
