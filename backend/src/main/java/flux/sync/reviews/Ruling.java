package flux.sync.reviews;

import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.results.Reason;
import flux.sync.Handlers;
import flux.sync.Judgement;
import flux.sync.Objection;
import flux.sync.Posted;
import flux.sync.Posting;
import flux.sync.Signoff;
import flux.sync.Submission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A judgement weighed against the ranks of its actor and its approver, and not carried out yet.
 * {@code open} holds the objections that nobody has answered.
 */
public final class Ruling {
    final Handlers.Bound<?> bound;
    final @Nullable Signoff signoff;
    final List<ApprovalDecide.Correction> corrections;
    final Judgement judgement;
    final Posting posting;
    final List<Objection> open;

    Ruling(
            Handlers.Bound<?> bound,
            @Nullable Signoff given,
            List<ApprovalDecide.Correction> corrections,
            Judgement judgement,
            Posting posting) {
        this.bound = bound;
        this.signoff = given != null ? given : judgement.approvalAhead();
        this.corrections = corrections;
        this.judgement = judgement;
        this.posting = posting;
        this.open = judgement.objections().stream()
                .filter(objection -> !objection.isAnswered(submission(), signoff, judgement.overrideAsked()))
                .toList();
    }

    public List<Objection> open() {
        return open;
    }

    public @Nullable Reason rejection() {
        return judgement.rejection();
    }

    Submission submission() {
        return bound.operation().submission();
    }

    public Review asHeld() {
        // A decision takes the place of any approval so far, so it has to answer what that one did too.
        var needs = judgement.objections().stream()
                .filter(objection -> !objection.isAnswered(submission(), null, false))
                .map(Objection::needs)
                .reduce(Role.STORE_MANAGER, Role::orHigher);
        return new Review(
                submission(),
                Review.ReviewState.HELD,
                Objection.reasonsOf(open),
                List.of(),
                needs,
                judgement.waitsFor(),
                signoff,
                corrections,
                judgement.takings(),
                null,
                null);
    }

    Review asApplied(Posted posted, List<Reason> approved) {
        return new Review(
                submission().remembering(posted.memo()),
                Review.ReviewState.APPLIED,
                approved,
                posted.flags(),
                null,
                null,
                signoff,
                corrections,
                judgement.takings(),
                null,
                null);
    }

    /** What the actor could not have done alone. */
    List<Reason> approved() {
        return Objection.reasonsOf(judgement.objections().stream()
                .filter(objection ->
                        submission().honoured() ? signoff != null : !objection.isAnswered(submission(), null, false))
                .toList());
    }
}
