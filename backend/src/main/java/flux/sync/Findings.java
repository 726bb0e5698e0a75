package flux.sync;

import static java.util.Objects.requireNonNull;

import flux.protocol.access.Role;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a handler has to say about one operation. */
public final class Findings {
    private static final int MOST_REASONS = 20;

    private final Set<Objection> objections = new LinkedHashSet<>();
    private final Set<Reason> flags = new LinkedHashSet<>();
    private Takings takings = Takings.NONE;
    private String label = "";
    private boolean overrideAsked;
    private @Nullable String memo;
    private @Nullable Reason rejection;
    private @Nullable UUID waitsFor;
    private @Nullable Signoff approvalAhead;

    public void needs(Role role, Reason reason) {
        objections.add(new Objection(Objection.Kind.LIMIT, role, reason));
    }

    public void needsOverride(Reason reason) {
        objections.add(new Objection(Objection.Kind.OVERRIDE, Role.STORE_MANAGER, reason));
    }

    public void needsReview(Reason reason) {
        objections.add(new Objection(Objection.Kind.REVIEW, Role.STORE_MANAGER, reason));
    }

    public Posting blocked(Reason reason) {
        objections.add(new Objection(Objection.Kind.OBSTACLE, Role.STORE_MANAGER, reason));
        return Posting.NOTHING;
    }

    /** The operation belongs to a document that is held or has not arrived, and will follow it. */
    public Posting waitingFor(UUID documentId) {
        waitsFor = documentId;
        return blocked(ReasonCode.WAITING.with());
    }

    public Posting rejected(Reason reason) {
        rejection = reason;
        return blocked(reason);
    }

    public void flag(Reason reason) {
        if (flags.size() < MOST_REASONS) {
            flags.add(reason);
        }
    }

    /** The operation cites a request that was approved. That covers an override only if the approver was shown one. */
    public void approvedAhead(Review request, boolean includingOverride) {
        var answer = requireNonNull(request.signoff());
        approvalAhead = new Signoff(answer.by(), Signoff.Way.AHEAD, answer.at(), answer.note());
        overrideAsked = includingOverride;
    }

    public void overrideAsked() {
        overrideAsked = true;
    }

    /** Seals a detail of the posting that could not be worked out again after a restore. */
    public void remember(String detail) {
        memo = detail;
    }

    boolean wasOverrideAsked() {
        return overrideAsked;
    }

    @Nullable
    String memo() {
        return memo;
    }

    public void takings(Takings money) {
        takings = money;
    }

    /** The document's number, for the audit log. */
    public void label(String number) {
        label = number;
    }

    static List<Reason> reasonsOf(List<Objection> objections) {
        return objections.stream()
                .sorted(Comparator.comparing(Objection::kind)
                        .reversed()
                        .thenComparing(Objection::needs, Comparator.reverseOrder()))
                .map(Objection::reason)
                .distinct()
                .limit(MOST_REASONS)
                .toList();
    }

    List<Objection> objections() {
        return List.copyOf(objections);
    }

    List<Reason> flags() {
        return List.copyOf(flags);
    }

    Takings takings() {
        return takings;
    }

    String label() {
        return label;
    }

    @Nullable
    Reason rejection() {
        return rejection;
    }

    @Nullable
    UUID waitsFor() {
        return waitsFor;
    }

    @Nullable
    Signoff approvalAhead() {
        return approvalAhead;
    }
}
