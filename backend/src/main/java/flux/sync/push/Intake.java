package flux.sync.push;

import static java.util.Objects.requireNonNull;

import flux.audit.AuditLog;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.json.Json;
import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.operations.OperationType;
import flux.protocol.results.Outcome;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import flux.protocol.results.Result;
import flux.sync.Books;
import flux.sync.Handlers;
import flux.sync.Submission;
import flux.sync.reviews.Journal;
import flux.sync.reviews.Judge;
import flux.sync.reviews.Review;
import flux.sync.reviews.Seals;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes one push's operations in order: repeats are answered from the journal, and the rest go to the judge. */
final class Intake {
    private final Books books;
    private final Journal journal;
    private final Witness witness;
    private final Handlers handlers;
    private final Seals seals;
    private final Caller caller;
    private final Instant now;
    private final Set<UUID> takenNow = new HashSet<>();

    Intake(Books books, Handlers handlers, Seals seals, Caller caller) {
        this.books = books;
        this.journal = Journal.of(books);
        this.witness = new Witness(books, caller);
        this.handlers = handlers;
        this.seals = seals;
        this.caller = caller;
        this.now = books.now();
    }

    List<Result> take(List<Arrival> arrivals) {
        var envelopes = arrivals.stream()
                .map(Arrival::envelope)
                .filter(Objects::nonNull)
                .toList();
        envelopes.forEach(envelope -> journal.want(envelope.id()));
        envelopes.forEach(this::prepare);

        // A later operation may decide an earlier one, so results are read only once all have been taken.
        var results = arrivals.stream().map(this::take).toList();
        return results.stream().map(Supplier::get).toList();
    }

    private void prepare(Envelope envelope) {
        if (isTakenByOther(envelope)) {
            journal.want(envelope.spareId());
        } else if (journal.has(envelope.id())) {
            return;
        }
        witness.expect(envelope);
        var anybody = new Person(caller.id(), "", Role.CASHIER);
        handlers.bind(submission(envelope, envelope.id(), now, anybody, null, List.of()), envelope.body())
                .prepare(books);
    }

    private Supplier<Result> take(Arrival arrival) {
        var envelope = arrival.envelope();
        if (envelope == null) {
            return reject(arrival, requireNonNull(arrival.fault()));
        }
        var sealed = seals.open(
                books.branch().id(), envelope.hash(), envelope.header().seal());
        var id = isTakenByOther(envelope) || sealed.map(Seals.Sealed::keptAs).isPresent()
                ? envelope.spareId()
                : envelope.id();
        if (journal.has(id)) {
            sealed.ifPresent(seal -> catchUp(id, seal));
            journal.review(id).filter(Review::isHeld).ifPresent(Judge.of(books)::releaseIfReady);
            return () -> resultOf(id);
        }
        if (sealed.isPresent()) {
            restore(envelope, id, sealed.get());
        } else {
            var rejection = admit(envelope, id);
            if (rejection != null) {
                return reject(arrival, rejection);
            }
        }
        takenNow.add(id);
        return () -> resultOf(id);
    }

    /** Returns the reason if the operation is rejected. */
    private @Nullable Reason admit(Envelope envelope, UUID id) {
        if (envelope.header().actorId() == null && caller.tillId() != null) {
            return ReasonCode.MALFORMED.with("actorId is required from a till");
        }
        var testimony = witness.examine(envelope);
        if (testimony.forbidden()) {
            return ReasonCode.NOT_ALLOWED.with(testimony.actor().name());
        }
        var doubts = new ArrayList<>(testimony.doubts());
        if (!id.equals(envelope.id())) {
            doubts.add(ReasonCode.ID_CONFLICT.with());
        }
        if (!books.branch().active() && envelope.type() != OperationType.APPROVAL_DECIDE) {
            doubts.add(ReasonCode.BRANCH_INACTIVE.with());
        }
        var submission = submission(envelope, id, now, testimony.actor(), caller.tillId(), doubts);
        var ruling = Judge.of(books).rule(handlers.bind(submission, envelope.body()), testimony.signoff(), List.of());
        if (ruling.rejection() == null) {
            Judge.of(books).carryOut(ruling);
        }
        return ruling.rejection();
    }

    /** The server decided this before a restore lost it. History is not judged twice. */
    private void restore(Envelope envelope, UUID id, Seals.Sealed seal) {
        var story = seal.story();
        var actor = new Person(seal.actorId(), seal.actorName(), story == null ? Role.CASHIER : story.actorRole());
        var submission = submission(
                envelope, id, seal.receivedAt(), actor, seal.tillId(), story == null ? List.of() : story.doubts());
        settle(submission, seal);
    }

    /** The backup has the operation as held, and its device knows how it ended. */
    private void catchUp(UUID id, Seals.Sealed seal) {
        if (seal.state() != Review.ReviewState.HELD) {
            journal.review(id)
                    .filter(held -> held.isHeld() && !held.submission().honoured())
                    .ifPresent(held -> settle(held.submission(), seal));
        }
    }

    private void settle(Submission submission, Seals.Sealed seal) {
        var story = seal.story();
        var signoff = story == null ? null : story.signoff();
        var corrections = story == null ? List.<ApprovalDecide.Correction>of() : story.corrections();
        var standing = seal.state() == Review.ReviewState.APPLIED
                ? submission.asHonoured(story == null ? null : story.memo())
                : submission;
        var ruling = Judge.of(books).rule(handlers.bind(standing, corrections), signoff, corrections);
        if (story != null && story.aftermath() != null) {
            Judge.of(books).turnDown(ruling.asHeld(), seal.state(), requireNonNull(signoff), story.aftermath());
        } else {
            Judge.of(books).carryOut(ruling);
        }
    }

    private boolean isTakenByOther(Envelope envelope) {
        return journal.entry(envelope.id())
                .filter(entry -> !entry.hash().equals(envelope.hash()))
                .isPresent();
    }

    private Result resultOf(UUID id) {
        var review = takenNow.contains(id) ? journal.freshReview(id) : journal.review(id);
        var locationId = books.branch().id();
        return review.isPresent()
                ? seals.result(locationId, review.get())
                : seals.result(locationId, journal.entry(id).orElseThrow());
    }

    private Supplier<Result> reject(Arrival arrival, Reason reason) {
        var envelope = arrival.envelope();
        // The content goes in as text, because it may hold what a JSON column refuses.
        var details = Json.tree(Map.of("reasons", List.of(reason), "content", arrival.contentText()));
        journal.audit(new AuditLog.AuditEntry(
                Ids.next(),
                now,
                "operation.reject",
                caller.id(),
                caller.name(),
                caller.tillId(),
                envelope == null ? null : envelope.id(),
                "",
                details));
        var result = new Result(
                arrival.sentId(),
                envelope == null ? null : envelope.hash(),
                Outcome.REJECTED,
                List.of(reason),
                List.of(),
                null,
                null,
                null,
                null,
                null);
        return () -> result;
    }

    private static Submission submission(
            Envelope envelope, UUID id, Instant receivedAt, Person actor, @Nullable UUID tillId, List<Reason> doubts) {
        return new Submission(
                id,
                envelope.id(),
                envelope.type(),
                envelope.hash(),
                envelope.content(),
                envelope.header().occurredAt(),
                receivedAt,
                actor,
                tillId,
                doubts,
                false,
                null);
    }
}
