package flux.outgoing.alerts;

import flux.platform.db.Transaction;
import flux.sync.Listener;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A browser's Web Push subscription. Its keys are in base64url, as the browser gives them. */
record Subscription(UUID id, UUID sessionId, String endpoint, String publicKey, String authKey) {
    static List<Subscription> all(Transaction transaction) {
        return transaction.list(Subscription.class, "select * from alert_subscriptions");
    }

    static Optional<Subscription> find(Transaction transaction, UUID id) {
        return transaction.find(Subscription.class, "select * from alert_subscriptions where id = ?", id);
    }

    static Optional<Subscription> ofSession(Transaction transaction, UUID sessionId) {
        return transaction.find(
                Subscription.class, "select * from alert_subscriptions where session_id = ?", sessionId);
    }

    /** A browser belongs to one session at a time, and a session to one browser. */
    void save(Transaction transaction, UUID branchId) {
        // Two tabs may subscribe at once. They take turns on their session's row.
        transaction.list(UUID.class, "select id from sessions where id = ? for update", sessionId);
        transaction.execute("""
                delete from listeners where id in (select id from alert_subscriptions where session_id = ? or endpoint = ?)
                """, sessionId, endpoint);
        transaction.execute(
                "insert into listeners (id, channel, branch_id, events, active) values (?, ?, ?, '{}', true)",
                id,
                Listener.Channel.ALERT,
                branchId);
        transaction.execute(
                "insert into alert_subscriptions values (?, ?, ?, ?, ?)", id, sessionId, endpoint, publicKey, authKey);
    }

    boolean drop(Transaction transaction) {
        return transaction.execute("delete from listeners where id = ?", id) > 0;
    }

    /** Its endpoint and keys are secrets. */
    @Override
    public String toString() {
        return "Subscription " + id;
    }
}
