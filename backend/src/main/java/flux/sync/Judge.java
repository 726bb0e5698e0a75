package flux.sync;

import static java.util.Objects.requireNonNull;

import flux.protocol.InvalidField;
import flux.protocol.Limits;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.operations.OperationType;
import flux.protocol.results.ReasonCode;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides operations, carries the decisions out, and lets whatever waited for them follow. */
public final class Judge {
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(10);

    private final Batch batch;
    private final Handlers handlers;

    Judge(Batch batch, Handlers handlers) {
        this.batch = batch;
        this.handlers = handlers;
    }

    /** Judges a held operation again, against the books as they are now. */
    public Ruling reconsider(Review held, @Nullable Signoff signoff, List<ApprovalDecide.Correction> corrections) {
        var bound = handlers.bind(held.submission(), corrections);
        bound.prepare(batch);
        return rule(bound, signoff, corrections);
    }

    /** A transfer arrives through another branch's push, which cannot release what waits for it here. */
    void releaseIfReady(Review held) {
        if (held.waitsFor() != null) {
            var ruling = reconsider(held, held.signoff(), held.corrections());
            if (ruling.findings.waitsFor() == null) {
                carryOut(ruling);
            }
        }
    }

    /** Posts the operation if no objection is open, and holds it otherwise. */
    public void carryOut(Ruling ruling) {
        var journal = Journal.of(batch);
        var submission = ruling.submission();
        var earlier = journal.review(submission.id());
        journal.take(submission);
        if (ruling.open.isEmpty()) {
            apply(ruling, earlier);
        } else {
            hold(ruling.asHeld(), earlier.isEmpty());
        }
        if (ruling.open.isEmpty() || earlier.isEmpty()) {
            release(submission.id());
        }
    }

    /** Any manager may say no. Booking a loss takes the rank that saying yes would, or that writing the goods off would. */
    public Role mayDecline(Review held, Aftermath aftermath) {
        var needs = aftermath.equals(Aftermath.UNDONE) ? Role.STORE_MANAGER : requireNonNull(held.needs());
        return aftermath.goodsReturned()
                ? needs
                : needs.orHigher(
                        handlers.bind(held.submission(), held.corrections()).mayLoseGoods(batch));
    }

    public void turnDown(Review held, Review.ReviewState end, Signoff by, Aftermath aftermath) {
        var journal = Journal.of(batch);
        journal.take(held.submission());
        journal.keep(held.ended(end, by, aftermath));
        handlers.bind(held.submission(), held.corrections()).decline(batch, held.takings(), aftermath);
        var kind = end == Review.ReviewState.WITHDRAWN ? "operation.withdraw" : "operation.decline";
        journal.audit(
                held.submission(),
                by.by(),
                kind,
                "",
                Map.of("type", held.submission().type().wireName(), "note", by.note(), "aftermath", aftermath));
        release(held.id());
    }

    Ruling rule(Handlers.Bound<?> bound, @Nullable Signoff signoff, List<ApprovalDecide.Correction> corrections) {
        var submission = bound.operation().submission();
        var findings = new Findings();
        submission.doubts().forEach(findings::needsReview);
        if (submission.occurredAt().isAfter(submission.receivedAt().plus(CLOCK_TOLERANCE))) {
            findings.flag(ReasonCode.CLOCK_AHEAD.with());
        } else if (submission.occurredAt().isBefore(submission.receivedAt().minus(Limits.LONGEST_OFFLINE))) {
            findings.flag(ReasonCode.OLD_DATE.with());
        }
        Posting posting;
        try {
            posting = bound.judge(batch, findings);
        } catch (InvalidField impossible) {
            posting = findings.rejected(ReasonCode.MALFORMED.with(requireNonNull(impossible.getMessage())));
        }
        return new Ruling(bound, signoff, corrections, findings, posting);
    }

    private void apply(Ruling ruling, Optional<Review> earlier) {
        var journal = Journal.of(batch);
        var submission = ruling.submission();
        var signoff = ruling.signoff;
        ruling.posting.post(signoff);

        var approved = new LinkedHashSet<>(earlier.map(Review::reasons).orElse(List.of()));
        approved.addAll(ruling.approved());
        var review = ruling.asApplied(List.copyOf(approved));
        boolean remarkable = signoff != null || !review.flags().isEmpty() || ruling.findings.memo() != null;
        if (remarkable || earlier.isPresent() || !submission.id().equals(submission.sentId())) {
            journal.keep(review);
        }
        var type = submission.type().wireName();
        if (signoff != null) {
            var details =
                    Map.of("type", type, "way", signoff.way(), "note", signoff.note(), "reasons", review.reasons());
            journal.audit(submission, signoff.by(), "operation.approve", ruling.findings.label(), details);
        }
        if (ruling.bound.handler().audited()) {
            journal.audit(submission, submission.actor(), type, ruling.findings.label(), null);
        }
    }

    private void hold(Review held, boolean isNew) {
        var journal = Journal.of(batch);
        var submission = held.submission();
        journal.keep(held);
        if (isNew) {
            var details = Map.of("type", submission.type().wireName(), "reasons", held.reasons());
            journal.audit(submission, submission.actor(), "operation.hold", "", details);
        }
        if (held.waitsFor() != null) {
            followIfTurnedDown(held, held.waitsFor(), false);
        }
    }

    private void release(UUID id) {
        var journal = Journal.of(batch);
        boolean covered = coversItsRefunds(id);
        for (var waitingId : journal.waitingFor(id)) {
            var waiting = journal.review(waitingId).orElseThrow();
            if (waiting.isHeld() && id.equals(waiting.waitsFor()) && !followIfTurnedDown(waiting, id, covered)) {
                carryOut(reconsider(waiting, waiting.signoff(), waiting.corrections()));
            }
        }
    }

    /** Whether a document took at least the money that all which waits for it has paid out. */
    private boolean coversItsRefunds(UUID id) {
        var journal = Journal.of(batch);
        var waiting = journal.waitingFor(id);
        if (waiting.isEmpty()) {
            return true;
        }
        var reviews = Stream.concat(Stream.of(id), waiting.stream()).flatMap(each -> journal.review(each).stream());
        return Money.sum(reviews.toList(), review -> review.takings().money()).signum() >= 0;
    }

    private boolean followIfTurnedDown(Review waiting, UUID documentId, boolean covered) {
        var document = Journal.of(batch).review(documentId).filter(Review::wasTurnedDown);
        // A decision about an operation is not undone by that operation's end.
        if (document.isEmpty() || waiting.submission().type() == OperationType.APPROVAL_DECIDE) {
            return false;
        }
        // If a sale's money stayed in the drawer, then what was refunded of it really left the drawer too.
        var aftermath =
                new Aftermath(true, requireNonNull(document.get().aftermath()).moneyReturned());
        if (!aftermath.moneyReturned() && !covered && waiting.takings().money().signum() < 0) {
            // It may be more than the sale took, so it stays for a decision of its own.
            return false;
        }
        turnDown(
                waiting,
                Review.ReviewState.DECLINED,
                requireNonNull(document.get().signoff()),
                aftermath);
        return true;
    }
}
