package flux.sync.reviews;

import flux.audit.AuditLog;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.db.Table;
import flux.platform.json.Json;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Lookup;
import flux.sync.Submission;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The record of every operation taken, with its review if it has one, and the audit entries that go with them. */
public final class Journal implements Book {
    public record Entry(
            UUID id,
            String type,
            String hash,
            UUID actorId,
            String actorName,
            @Nullable UUID tillId,
            Instant receivedAt) {
        static Entry of(Submission taken) {
            return new Entry(
                    taken.id(),
                    taken.type().wireName(),
                    taken.hash(),
                    taken.actor().id(),
                    taken.actor().name(),
                    taken.tillId(),
                    taken.receivedAt());
        }
    }

    private record Waiting(UUID id, UUID waitsFor) {}

    private static final Table<Entry> OPERATIONS = new Table<>("operations", Entry.class);

    private final Books books;
    private final Lookup<UUID, Entry> entries;
    private final Lookup<UUID, Review> reviews;
    private final Lookup<UUID, List<Waiting>> waiting;
    private final List<Entry> newEntries = new ArrayList<>();
    private final Map<UUID, Review> changedReviews = new LinkedHashMap<>();
    private final List<AuditLog.AuditEntry> audit = new ArrayList<>();

    private Journal(Books books) {
        this.books = books;
        var transaction = books.transaction();
        entries = Lookup.of(
                ids -> transaction.list(
                        Entry.class, "select * from operations where location_id = :branch and id = any(?)", ids),
                Entry::id);
        reviews = Lookup.of(
                ids -> transaction.list(
                        Review.class, "select * from reviews where location_id = :branch and id = any(?)", ids),
                Review::id);
        waiting = Lookup.grouped(
                ids -> transaction.list(
                        Waiting.class,
                        "select id, waits_for from reviews where location_id = :branch and waits_for = any(?) order by received_at, id",
                        ids),
                Waiting::waitsFor);
    }

    public static Journal of(Books books) {
        return books.book(Journal.class, Journal::new);
    }

    public void want(@Nullable UUID id) {
        entries.want(id);
        reviews.want(id);
        waiting.want(id);
    }

    public boolean has(UUID id) {
        return entries.find(id).isPresent();
    }

    public Instant receivedAt(UUID id) {
        return entries.get(id).receivedAt();
    }

    /** When a document's windows began to run. Dating it in the future must not keep them open for longer. */
    public Instant windowStart(UUID id, Instant occurredAt) {
        return occurredAt.isAfter(receivedAt(id)) ? receivedAt(id) : occurredAt;
    }

    public boolean isApplied(UUID id) {
        return has(id)
                && reviews.find(id)
                        .map(review -> review.state() == Review.ReviewState.APPLIED)
                        .orElse(true);
    }

    public Optional<Review> review(UUID id) {
        return has(id) ? reviews.find(id) : Optional.empty();
    }

    public void keep(Review review) {
        reviews.put(review.id(), review);
        changedReviews.put(review.id(), review);
        if (review.waitsFor() != null) {
            waiting.get(review.waitsFor()).add(new Waiting(review.id(), review.waitsFor()));
        }
    }

    public Optional<Entry> entry(UUID id) {
        return entries.find(id);
    }

    /** A review that this push has made or changed. For a new operation there can be no other. */
    public Optional<Review> freshReview(UUID id) {
        return Optional.ofNullable(changedReviews.get(id));
    }

    void take(Submission submission) {
        if (!has(submission.id())) {
            var entry = Entry.of(submission);
            entries.put(entry.id(), entry);
            newEntries.add(entry);
        }
    }

    List<UUID> waitingFor(UUID id) {
        return waiting.get(id).stream().map(Waiting::id).distinct().toList();
    }

    public void audit(Submission about, Person by, String kind, String label, @Nullable Object details) {
        var tree = details == null ? null : Json.tree(details);
        audit.add(new AuditLog.AuditEntry(
                Ids.next(), Instant.now(), kind, by.id(), by.name(), about.tillId(), about.id(), label, tree));
    }

    public void audit(AuditLog.AuditEntry entry) {
        audit.add(entry);
    }

    public boolean isUnchanged() {
        return newEntries.isEmpty() && changedReviews.isEmpty() && audit.isEmpty();
    }

    @Override
    public void write() {
        OPERATIONS.insert(books.transaction(), newEntries);
        ReviewRow.TABLE.upsert(
                books.transaction(),
                changedReviews.values().stream()
                        .map(review -> ReviewRow.of(review, books.version()))
                        .toList());
        AuditLog.write(books.transaction(), audit);
        if (changedReviews.values().stream()
                .anyMatch(review -> review.isHeld() || !review.reasons().isEmpty())) {
            books.transaction().execute("""
        update branch_locks set held = (select count(*) from reviews where location_id = :branch and state = 'held')
        where location_id = :branch
        """);
        }
    }
}
