package flux.outgoing.queue;

import flux.outgoing.sending.Attempt;
import flux.outgoing.sending.Sender;
import flux.platform.Ids;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.sync.Listener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The queue that all nodes share. Each method is a transaction of its own. */
@Singleton
class Messages {
    /** A node that dies with a message in hand loses it to any other after this long. */
    private static final Duration LEASE = Sender.PATIENCE.plusSeconds(5);

    private static final Duration KEPT = Duration.ofDays(14);
    private static final int MOST_WAITING = 50_000;

    record Lane(UUID listenerId, Listener.Channel channel) {}

    private record Next(UUID locationId, UUID eventId) {}

    private final Database database;

    Messages(Database database) {
        this.database = database;
    }

    List<Lane> lanesWithWork() {
        return database.atGate(transaction -> transaction.list(
                Lane.class, "select distinct listener_id, channel from messages where due_at <= ?", Instant.now()));
    }

    /** The message that has been due for longest. If another node takes it first, the lane is left to that one. */
    Optional<Message> claim(Lane lane) {
        var now = Instant.now();
        return database.atGate(transaction -> transaction
                .find(Next.class, """
                        select location_id, event_id from messages where listener_id = ? and due_at <= ?
                        order by due_at, event_id limit 1
                        """, lane.listenerId(), now)
                .flatMap(next -> transaction.find(
                        Message.class,
                        """
                        update messages set due_at = ?, attempts = attempts + 1, attempted_at = ?
                        where location_id = ? and event_id = ? and listener_id = ? and due_at <= ?
                        returning *
                        """,
                        now.plus(LEASE),
                        now,
                        next.locationId(),
                        next.eventId(),
                        lane.listenerId(),
                        now)));
    }

    /** Notes nothing if the lease ran out, and another attempt has begun. */
    void settle(Message message, Attempt attempt, Optional<Duration> wait) {
        database.atGate(transaction -> transaction.execute(
                """
                update messages set due_at = ?, status = ?, failure = ?
                where location_id = ? and event_id = ? and listener_id = ? and attempts = ?
                """,
                wait.map(Instant.now()::plus).orElse(null),
                attempt.status(),
                attempt.failure(),
                message.locationId(),
                message.eventId(),
                message.listenerId(),
                message.attempts()));
    }

    void forgetOld() {
        var oldest = Ids.firstAt(Instant.now().minus(KEPT));
        var branches = database.atGate(transaction ->
                transaction.list(UUID.class, "select distinct location_id from messages where event_id < ?", oldest));
        for (var locationId : branches) {
            database.onErrand(locationId, transaction -> {
                transaction.execute("delete from messages where location_id = :branch and event_id < ?", oldest);
                return transaction.execute("delete from payloads where location_id = :branch and event_id < ?", oldest);
            });
        }
    }

    /** The oldest are given up. They stay in the log, from where they can be sent again. */
    void shedOverflow() {
        var overflowing = database.atGate(transaction -> transaction.list(
                UUID.class,
                "select listener_id from messages where due_at is not null group by 1 having count(*) > ?",
                MOST_WAITING));
        overflowing.forEach(listenerId -> database.atGate(transaction -> shed(transaction, listenerId)));
    }

    private static int shed(Transaction transaction, UUID listenerId) {
        var newestToGo = transaction.find(UUID.class, """
                select event_id from messages where listener_id = ? and due_at is not null
                order by event_id desc offset ? limit 1
                """, listenerId, MOST_WAITING);
        return transaction.execute("""
                update messages set due_at = null, status = null, failure = ?
                where listener_id = ? and due_at is not null and event_id <= ?
                """, Attempt.DeliveryFailure.OVERFLOW, listenerId, newestToGo.orElse(Ids.FIRST));
    }
}
