package flux.sync.reviews;

import static java.util.Objects.requireNonNullElse;

import flux.platform.db.Table;
import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.results.Reason;
import flux.sync.Aftermath;
import flux.sync.Signoff;
import flux.sync.Submission;
import flux.sync.Takings;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A review with the columns that it is searched by. Its device is the till that it came from, or else its actor. */
record ReviewRow(
        UUID id,
        Submission submission,
        Review.ReviewState state,
        List<Reason> reasons,
        List<Reason> flags,
        @Nullable Role needs,
        @Nullable UUID waitsFor,
        @Nullable Signoff signoff,
        List<ApprovalDecide.Correction> corrections,
        Takings takings,
        @Nullable Aftermath aftermath,
        @Nullable String seenBy,
        String type,
        @Nullable String receiptNumber,
        UUID deviceId,
        @Nullable UUID shiftId,
        Instant receivedAt,
        boolean unseen,
        long version) {

    static final Table<ReviewRow> TABLE = new Table<>("reviews", ReviewRow.class);

    static ReviewRow of(Review review, long version) {
        var submission = review.submission();
        return new ReviewRow(
                review.id(),
                submission,
                review.state(),
                review.reasons(),
                review.flags(),
                review.needs(),
                review.waitsFor(),
                review.signoff(),
                review.corrections(),
                review.takings(),
                review.aftermath(),
                review.seenBy(),
                submission.type().wireName(),
                review.receiptNumber(),
                requireNonNullElse(submission.tillId(), submission.actor().id()),
                review.takings().shiftId(),
                submission.receivedAt(),
                !review.flags().isEmpty() && review.seenBy() == null,
                version);
    }
}
