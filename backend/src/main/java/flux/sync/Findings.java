package flux.sync;

import flux.protocol.access.Role;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a handler has to say about one operation while it judges it. */
public final class Findings implements Flags {
    private final Set<Objection> objections = new LinkedHashSet<>();
    private final Set<Reason> flags = new LinkedHashSet<>();
    private Takings takings = Takings.NONE;
    private boolean overrideAsked;
    private boolean closed;
    private @Nullable Reason rejection;
    private @Nullable UUID waitsFor;
    private @Nullable Signoff approvalAhead;

    public void needs(Role role, Reason reason) {
        object(Objection.Kind.LIMIT, role, reason);
    }

    public void needsOverride(Reason reason) {
        object(Objection.Kind.OVERRIDE, Role.STORE_MANAGER, reason);
    }

    public void needsReview(Reason reason) {
        object(Objection.Kind.REVIEW, Role.STORE_MANAGER, reason);
    }

    public Posting blocked(Reason reason) {
        object(Objection.Kind.OBSTACLE, Role.STORE_MANAGER, reason);
        return Posting.NOTHING;
    }

    /** The operation belongs to a document that is held or has not arrived, and will follow it. */
    public Posting waitingFor(UUID documentId) {
        waitsFor = documentId;
        return blocked(ReasonCode.WAITING.with());
    }

    /** The operation names something that another may yet make. It is judged again then, whatever that one's end. */
    public void blockedUntil(UUID operationId, Reason reason) {
        waitsFor = operationId;
        blocked(reason);
    }

    public Posting rejected(Reason reason) {
        rejection = reason;
        return blocked(reason);
    }

    @Override
    public void flag(Reason reason) {
        requireOpen();
        flags.add(reason);
    }

    /** The operation cites a request that was approved. That covers an override only if the approver was shown one. */
    public void approvedAhead(Signoff answer, boolean includingOverride) {
        approvalAhead = new Signoff(answer.by(), Signoff.Way.AHEAD, answer.at(), answer.note());
        overrideAsked = includingOverride;
    }

    public void overrideAsked() {
        overrideAsked = true;
    }

    public void takings(Takings money) {
        takings = money;
    }

    /** The amount to show for an operation that moves no money. */
    public void amount(BigDecimal value) {
        if (takings.total() == null) {
            takings = new Takings(value, null, List.of());
        }
    }

    /** Ends the judging. A posting has {@link Posted} for what it finds. */
    public Judgement close() {
        closed = true;
        return new Judgement(
                List.copyOf(objections),
                List.copyOf(flags),
                takings,
                rejection,
                waitsFor,
                approvalAhead,
                overrideAsked);
    }

    private void object(Objection.Kind kind, Role needs, Reason reason) {
        requireOpen();
        objections.add(new Objection(kind, needs, reason));
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The operation has been ruled on, so its findings cannot change");
        }
    }
}
