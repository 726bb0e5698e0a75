package flux.sync;

import static java.util.Objects.requireNonNull;

import flux.protocol.access.Role;
import flux.protocol.results.Reason;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that keeps an operation out of the books until it is answered. */
public record Objection(Kind kind, Role needs, Reason reason) {
    static final int MOST_REASONS = 20;

    public enum Kind {
        /** Answered by the rank of the actor or of an approver. */
        LIMIT,
        /** Answered by an approval that was asked for this very thing, which only the Owner does not need. */
        OVERRIDE,
        /** Answered only by a decision in the inbox. */
        REVIEW,
        /** Not answered by anybody: the operation must be corrected, wait, or be declined. */
        OBSTACLE
    }

    /** The gravest first. */
    public static List<Reason> reasonsOf(List<Objection> objections) {
        return objections.stream()
                .sorted(Comparator.comparing(Objection::kind)
                        .reversed()
                        .thenComparing(Objection::needs, Comparator.reverseOrder()))
                .map(Objection::reason)
                .distinct()
                .limit(MOST_REASONS)
                .toList();
    }

    public boolean isAnswered(Submission submission, @Nullable Signoff signoff, boolean overrideAsked) {
        if (submission.honoured()) {
            return kind != Kind.OBSTACLE;
        }
        // Work that is in doubt borrows nothing from the person it names.
        var actorRank = submission.doubts().isEmpty() ? submission.actor().role() : Role.CASHIER;
        boolean approved = signoff != null && signoff.by().role().atLeast(needs);
        boolean reviewed = approved && requireNonNull(signoff).way() == Signoff.Way.AFTERWARDS;
        return switch (kind) {
            case LIMIT -> approved || actorRank.atLeast(needs);
            case OVERRIDE -> reviewed || (approved && overrideAsked) || actorRank == Role.SUPER_ADMIN;
            case REVIEW -> reviewed;
            case OBSTACLE -> false;
        };
    }
}
