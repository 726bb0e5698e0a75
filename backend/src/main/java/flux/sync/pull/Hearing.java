package flux.sync.pull;

import flux.platform.db.Transaction;
import flux.protocol.Limits;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Operation;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** What the till of an operation knew when it was made. Whoever has no till is online, and knows everything. */
public final class Hearing {
    private record Heard(UUID tillId, long version) {}

    /** The answers so far, which last for one push. */
    private static final class Answers implements Book {
        final Map<Heard, Optional<Instant>> heardAt = new HashMap<>();
        final Map<UUID, Optional<Instant>> syncedAt = new HashMap<>();

        @Override
        public void write() {}
    }

    private final Transaction transaction;
    private final Answers answers;
    private final Operation<?> operation;
    private final Instant time;

    public Hearing(Books books, Operation<?> operation) {
        this(books, operation, operation.plausibleTime());
    }

    /** What it knew at an earlier time. */
    public Hearing(Books books, Operation<?> operation, Instant time) {
        this.time = time.isBefore(operation.plausibleTime()) ? time : operation.plausibleTime();
        this.transaction = books.transaction();
        this.answers = books.book(Answers.class, opened -> new Answers());
        this.operation = operation;
    }

    /** Whether it had pulled the write with this version. */
    public boolean hadHeardOf(long version) {
        var tillId = operation.tillId();
        return tillId == null
                || answers.heardAt
                        .computeIfAbsent(
                                new Heard(tillId, version),
                                unknown -> transaction.find(
                                        Instant.class,
                                        "select pulled_at from till_pulls where location_id = :branch and till_id = ? and version >= ? order by version limit 1",
                                        tillId,
                                        version))
                        .filter(pulledAt -> !pulledAt.isAfter(time))
                        .isPresent();
    }

    /** The same for the last write to a row of {@code items}, {@code customers} or {@code tax_rates}. */
    public boolean hadHeardOfRow(String table, UUID id) {
        return operation.tillId() == null
                || transaction
                        .find(
                                Long.class,
                                "select version from " + table + " where location_id = :branch and id = ?",
                                id)
                        .map(this::hadHeardOf)
                        .orElse(true);
    }

    /** When its till last synced without sending it, if that was after its date. With no till, its sender's last sale. */
    public Optional<Instant> syncedSince() {
        var tillId = operation.tillId();
        var last = tillId == null
                ? answers.syncedAt.computeIfAbsent(operation.actor().id(), this::lastSaleBy)
                : answers.syncedAt.computeIfAbsent(tillId, this::lastSyncOf);
        return last.filter(
                syncedAt -> syncedAt.isAfter(operation.occurredAt()) && !syncedAt.isAfter(operation.receivedAt()));
    }

    private Optional<Instant> lastSyncOf(UUID tillId) {
        return transaction.find(
                Instant.class, "select synced_at from till_syncs where location_id = :branch and till_id = ?", tillId);
    }

    private Optional<Instant> lastSaleBy(UUID actorId) {
        return transaction.find(
                Instant.class,
                """
                select occurred_at from sales
                where location_id = :branch and business_day >= ? and actor_id = ? and occurred_at <= ?
                order by business_day desc, occurred_at desc limit 1
                """,
                LocalDate.ofInstant(operation.receivedAt().minus(Limits.LONGEST_OFFLINE), ZoneOffset.UTC),
                actorId,
                operation.receivedAt());
    }
}
