package flux.sync.reviews;

import static java.util.Objects.requireNonNull;

import flux.protocol.InvalidField;
import flux.protocol.Limits;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handlers;
import flux.sync.Posted;
import flux.sync.Posting;
import flux.sync.Signoff;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Takes an operation through three steps, none of which goes back: its handler judges it, a {@link Ruling} decides it,
 * and it is posted or held. Whatever waited for it then follows.
 */
public final class Judge {
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(10);

    private final Books books;
    private final Handlers handlers;

    private Judge(Books books) {
        this.books = books;
        this.handlers = books.handlers();
    }

    public static Judge of(Books books) {
        return new Judge(books);
    }

    /** Has the handler judge it, and weighs the objections. Nothing changes yet. */
    public Ruling rule(
            Handlers.Bound<?> bound, @Nullable Signoff signoff, List<ApprovalDecide.Correction> corrections) {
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
            posting = bound.judge(books, findings);
        } catch (InvalidField impossible) {
            posting = findings.rejected(ReasonCode.MALFORMED.with(requireNonNull(impossible.getMessage())));
        }
        return new Ruling(bound, signoff, corrections, findings.close(), posting);
    }

    /** Posts the operation if no objection is open, and holds it otherwise. */
    public void carryOut(Ruling ruling) {
        var journal = Journal.of(books);
        var submission = ruling.submission();
        var earlier = journal.review(submission.id());
        journal.take(submission);
        if (ruling.open.isEmpty()) {
            post(ruling, earlier);
        } else {
            hold(ruling.asHeld(), earlier);
        }
        if (ruling.open.isEmpty() || earlier.isEmpty()) {
            release(submission.id());
        }
    }

    /** Judges a held operation again, against the books as they are now. */
    public Ruling reconsider(Review held, @Nullable Signoff signoff, List<ApprovalDecide.Correction> corrections) {
        var bound = handlers.bind(held.submission(), corrections);
        bound.prepare(books);
        return rule(bound, signoff, corrections);
    }

    /** A transfer arrives through another branch's push, which cannot release what waits for it here. */
    public void releaseIfReady(Review held) {
        if (held.waitsFor() != null) {
            var ruling = reconsider(held, held.signoff(), held.corrections());
            if (ruling.judgement.waitsFor() == null) {
                carryOut(ruling);
            }
        }
    }

    /** Any manager may say no. Booking a loss takes the rank that saying yes would, or that writing the goods off would. */
    public Role mayDecline(Review held, Aftermath aftermath) {
        var needs = aftermath.equals(Aftermath.UNDONE) ? Role.STORE_MANAGER : requireNonNull(held.needs());
        return aftermath.goodsReturned()
                ? needs
                : needs.orHigher(
                        handlers.bind(held.submission(), held.corrections()).mayLoseGoods(books));
    }

    public void turnDown(Review held, Review.ReviewState end, Signoff by, Aftermath aftermath) {
        var journal = Journal.of(books);
        journal.take(held.submission());
        journal.keep(held.ended(end, by, aftermath));
        Announcements.of(books).decided(held.id());
        handlers.bind(held.submission(), held.corrections()).decline(books, held.takings(), aftermath);
        var kind = end == Review.ReviewState.WITHDRAWN ? "operation.withdraw" : "operation.decline";
        journal.audit(
                held.submission(),
                by.by(),
                kind,
                "",
                Map.of("type", held.submission().type().wireName(), "note", by.note(), "aftermath", aftermath));
        release(held.id());
    }

    private void post(Ruling ruling, Optional<Review> earlier) {
        var journal = Journal.of(books);
        var submission = ruling.submission();
        var signoff = ruling.signoff;
        var posted = new Posted(signoff, ruling.judgement.flags());
        ruling.posting.post(posted);
        Announcements.of(books).posted(ruling, posted);

        var approved = new LinkedHashSet<>(earlier.map(Review::reasons).orElse(List.of()));
        approved.addAll(ruling.approved());
        var review = ruling.asApplied(posted, List.copyOf(approved));
        boolean remarkable = signoff != null || !review.flags().isEmpty() || posted.memo() != null;
        if (remarkable || earlier.isPresent() || !submission.id().equals(submission.sentId())) {
            journal.keep(review);
        }
        var type = submission.type().wireName();
        if (signoff != null) {
            var details =
                    Map.of("type", type, "way", signoff.way(), "note", signoff.note(), "reasons", review.reasons());
            journal.audit(submission, signoff.by(), "operation.approve", posted.label(), details);
        }
        if (ruling.bound.handler().audited()) {
            journal.audit(submission, submission.actor(), type, posted.label(), posted.details());
        }
        posted.made().forEach(this::release);
    }

    private void hold(Review held, Optional<Review> earlier) {
        var journal = Journal.of(books);
        var submission = held.submission();
        journal.keep(held);
        if (earlier.isEmpty()) {
            var details = Map.of("type", submission.type().wireName(), "reasons", held.reasons());
            journal.audit(submission, submission.actor(), "operation.hold", "", details);
        }
        if (held.awaitsDecision() && earlier.filter(Review::awaitsDecision).isEmpty()) {
            Announcements.of(books).awaitsDecision(held);
        }
        if (held.waitsFor() != null) {
            followIfTurnedDown(held, held.waitsFor(), false);
        }
    }

    private void release(UUID id) {
        var journal = Journal.of(books);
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
        var journal = Journal.of(books);
        var waiting = journal.waitingFor(id);
        if (waiting.isEmpty()) {
            return true;
        }
        var taken = journal.review(id).map(review -> review.takings().money()).orElse(BigDecimal.ZERO);
        var followers =
                waiting.stream().flatMap(each -> journal.review(each).stream()).toList();
        var paidOut =
                Money.sum(followers, review -> review.takings().money().negate().max(BigDecimal.ZERO));
        return taken.compareTo(paidOut) >= 0;
    }

    private boolean followIfTurnedDown(Review waiting, UUID documentId, boolean covered) {
        var document = Journal.of(books).review(documentId).filter(Review::wasTurnedDown);
        if (document.isEmpty() || !waiting.endsWith(document.get())) {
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
