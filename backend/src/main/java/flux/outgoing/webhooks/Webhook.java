package flux.outgoing.webhooks;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.http.Paging;
import flux.sync.Listener;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** With no {@code locationId}, it hears of every branch. */
public record Webhook(
        UUID id,
        String name,
        String url,
        List<String> events,
        @Nullable UUID locationId,
        boolean active) {
    private static final String ALL = """
            select id, name, url, events, nullif(branch_id, '%s') as location_id, active
            from webhooks join listeners using (id)
            """.formatted(Listener.EVERY_BRANCH);

    static List<Webhook> list(Transaction transaction, Paging paging) {
        return transaction.list(Webhook.class, ALL + "order by id" + paging.byPosition());
    }

    static Optional<Webhook> find(Transaction transaction, UUID id) {
        return transaction.find(Webhook.class, ALL + "where id = ?", id);
    }

    static Webhook require(Transaction transaction, UUID id) {
        return find(transaction, id).orElseThrow(() -> Problem.notFound("webhook"));
    }

    /** How many others hear of just the branches that this one does. */
    long peers(Transaction transaction) {
        return transaction.one(
                Long.class,
                "select count(*) from listeners where branch_id = ? and channel = ?",
                branchId(),
                Listener.Channel.WEBHOOK);
    }

    void save(Transaction transaction) {
        transaction.execute("""
                insert into listeners (id, channel, branch_id, events, active) values (?, ?, ?, ?, ?)
                on conflict (id) do update set events = excluded.events, active = excluded.active
                """, id, Listener.Channel.WEBHOOK, branchId(), events, active);
        transaction.execute("""
                insert into webhooks (id, name, url) values (?, ?, ?)
                on conflict (id) do update set name = excluded.name, url = excluded.url
                """, id, name, url);
    }

    private UUID branchId() {
        return requireNonNullElse(locationId, Listener.EVERY_BRANCH);
    }

    /** Its URL may hold a secret. */
    @Override
    public String toString() {
        return "Webhook " + id;
    }
}
