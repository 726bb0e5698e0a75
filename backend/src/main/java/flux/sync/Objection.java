package flux.sync;

import static java.util.Objects.requireNonNull;

import flux.protocol.access.Role;
import flux.protocol.results.Reason;
import org.jspecify.annotations.Nullable;

/** Something that keeps an operation out of the books until it is answered. */
public record Objection(Kind kind, Role needs, Reason reason) {
    public enum Kind {
        /** Answered by the rank of the actor or of an approver. */
        LIMIT,
        /** Answered by an explicit approval, which only the Owner does not need. */
        OVERRIDE,
        /** Answered only by a decision in the inbox. */
        REVIEW,
        /** Not answered by anybody: the operation must be corrected, wait, or be declined. */
        OBSTACLE
    }

    boolean isAnswered(Submission submission, @Nullable Signoff signoff) {
        if (submission.honoured()) {
            return kind != Kind.OBSTACLE;
        }
        // Work that is in doubt borrows nothing from the person it names.
        var actorRank = submission.doubts().isEmpty() ? submission.actor().role() : Role.CASHIER;
        boolean approved = signoff != null && signoff.by().role().atLeast(needs);
        return switch (kind) {
            case LIMIT -> approved || actorRank.atLeast(needs);
            case OVERRIDE -> approved || actorRank == Role.SUPER_ADMIN;
            case REVIEW -> approved && requireNonNull(signoff).way() == Signoff.Way.AFTERWARDS;
            case OBSTACLE -> false;
        };
    }
}
