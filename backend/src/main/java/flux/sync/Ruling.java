package flux.sync;

import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.results.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A judgement that has not been carried out yet. {@code open} holds the objections that nobody has answered. */
public final class Ruling {
    final Handlers.Bound<?> bound;
    final @Nullable Signoff signoff;
    final List<ApprovalDecide.Correction> corrections;
    final Findings findings;
    final Posting posting;
    final List<Objection> open;

    Ruling(
            Handlers.Bound<?> bound,
            @Nullable Signoff given,
            List<ApprovalDecide.Correction> corrections,
            Findings findings,
            Posting posting) {
        this.bound = bound;
        this.signoff = given != null ? given : findings.approvalAhead();
        this.corrections = corrections;
        this.findings = findings;
        this.posting = posting;
        this.open = findings.objections().stream()
                .filter(objection -> !objection.isAnswered(submission(), signoff, findings.wasOverrideAsked()))
                .toList();
    }

    public List<Objection> open() {
        return open;
    }

    Submission submission() {
        return bound.operation().submission();
    }

    Review asHeld() {
        // A decision takes the place of any approval so far, so it has to answer what that one did too.
        var needs = findings.objections().stream()
                .filter(objection -> !objection.isAnswered(submission(), null, false))
                .map(Objection::needs)
                .reduce(Role.STORE_MANAGER, Role::orHigher);
        return new Review(
                submission(),
                Review.ReviewState.HELD,
                Findings.reasonsOf(open),
                List.of(),
                needs,
                findings.waitsFor(),
                signoff,
                corrections,
                findings.takings(),
                null,
                null);
    }

    Review asApplied(List<Reason> approved) {
        return new Review(
                submission().remembering(findings.memo()),
                Review.ReviewState.APPLIED,
                approved,
                findings.flags(),
                null,
                null,
                signoff,
                corrections,
                findings.takings(),
                null,
                null);
    }

    /** What the actor could not have done alone. */
    List<Reason> approved() {
        return Findings.reasonsOf(findings.objections().stream()
                .filter(objection ->
                        submission().honoured() ? signoff != null : !objection.isAnswered(submission(), null, false))
                .toList());
    }
}
