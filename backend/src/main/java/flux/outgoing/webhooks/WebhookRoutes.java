package flux.outgoing.webhooks;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.outgoing.sending.Attempt;
import flux.outgoing.sending.Sender;
import flux.outgoing.sending.Target;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.json.Patch;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.operations.OperationType;
import flux.sync.Listener;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/webhooks")
public class WebhookRoutes {
    /** Of those for every branch, and of those for any one. Each is a row more for every document. */
    private static final int MOST = 50;

    /** {@code events} are types of operation, or {@code *} for them all. */
    public record WebhookInput(
            String url,
            List<String> events,
            @Nullable String name,
            @Nullable UUID locationId) {}

    public record WebhookChange(String url, List<String> events, String name, boolean active) {}

    /** {@code secret} is never shown again. */
    public record NewWebhook(
            UUID id,
            String name,
            String url,
            List<String> events,
            @Nullable UUID locationId,
            boolean active,
            String secret) {}

    /** {@code waiting} and {@code failed} count its deliveries in those states. */
    public record ListedWebhook(
            UUID id,
            String name,
            String url,
            List<String> events,
            @Nullable UUID locationId,
            boolean active,
            long waiting,
            long failed) {}

    /** What the audit log may tell, which is nothing of the URL. */
    private record Audited(
            String name,
            List<String> events,
            boolean active,
            @Nullable Boolean newAddress) {
        static Audited of(Webhook webhook, Webhook before) {
            var newAddress = webhook.url().equals(before.url()) ? null : Boolean.TRUE;
            return new Audited(webhook.name(), webhook.events(), webhook.active(), newAddress);
        }
    }

    private record Backlog(long waiting, long failed) {}

    private final Access access;
    private final Database database;
    private final Sender sender;
    private final WebhookCarrier carrier;

    WebhookRoutes(Access access, Database database, Sender sender, WebhookCarrier carrier) {
        this.access = access;
        this.database = database;
        this.sender = sender;
        this.carrier = carrier;
    }

    @GET
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "List webhooks")
    public Page<ListedWebhook> list(@BeanParam Paging paging) {
        return database.atGate(transaction ->
                paging.page(Webhook.list(transaction, paging)).map(webhook -> listed(transaction, webhook)));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Read a webhook")
    public ListedWebhook read(@RestPath UUID id) {
        return database.atGate(transaction -> listed(transaction, Webhook.require(transaction, id)));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Add a webhook, and see its secret this once")
    public NewWebhook add(WebhookInput input) {
        var webhook = new Webhook(
                Ids.next(),
                nameOf(requireNonNullElse(input.name(), "Webhook")),
                allowedUrl(input.url()),
                eventsOf(input.events()),
                input.locationId(),
                true);
        database.atGate(transaction -> {
            Require.that(
                    input.locationId() == null || Branches.allIds(transaction).contains(input.locationId()),
                    "locationId",
                    "is not a branch");
            if (webhook.peers(transaction) >= MOST) {
                throw new Problem(409, "too_many_webhooks", "There are already " + MOST + " webhooks. Remove one.");
            }
            return save(transaction, null, webhook);
        });
        return new NewWebhook(
                webhook.id(),
                webhook.name(),
                webhook.url(),
                webhook.events(),
                webhook.locationId(),
                webhook.active(),
                carrier.secretOf(webhook.id()));
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Change a webhook, or turn it off or on")
    public ListedWebhook change(@RestPath UUID id, Patch<WebhookChange> patch) {
        var before = database.atGate(transaction -> Webhook.require(transaction, id));
        var change = patch.over(before);
        // Looking a name up can take seconds, so it is done outside any transaction.
        var url = change.url().equals(before.url()) ? before.url() : allowedUrl(change.url());
        var after = new Webhook(
                id, nameOf(change.name()), url, eventsOf(change.events()), before.locationId(), change.active());
        return database.atGate(
                transaction -> listed(transaction, save(transaction, Webhook.require(transaction, id), after)));
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Remove a webhook, and send nothing more to it")
    public void remove(@RestPath UUID id) {
        database.atGate(transaction -> {
            var name = Webhook.require(transaction, id).name();
            AuditLog.write(transaction, AuditLog.entry(access.user().person(), "webhook.remove", id, name, null));
            transaction.execute(
                    "update messages set due_at = null, failure = ? where listener_id = ? and due_at is not null",
                    Attempt.DeliveryFailure.UNWANTED,
                    id);
            return transaction.execute("delete from listeners where id = ?", id);
        });
    }

    private Webhook save(Transaction transaction, @Nullable Webhook before, Webhook after) {
        after.save(transaction);
        AuditLog.write(
                transaction,
                AuditLog.change(
                        access.user().person(),
                        "webhook",
                        after.id(),
                        after.name(),
                        before == null ? null : Audited.of(before, before),
                        Audited.of(after, requireNonNullElse(before, after))));
        return after;
    }

    private String allowedUrl(String url) {
        var target = Target.parse("url", url);
        sender.requireAllowed("url", target);
        return target.url();
    }

    private static String nameOf(String name) {
        Require.name("name", name);
        return name.strip();
    }

    private static List<String> eventsOf(List<String> events) {
        Require.that(!events.isEmpty(), "events", "must not be empty");
        for (int index = 0; index < events.size(); index++) {
            var event = events.get(index);
            Require.that(
                    event.equals(Listener.EVERYTHING)
                            || OperationType.named(event).isPresent(),
                    "events[" + index + "]",
                    "must be a type of operation, such as sale.post, or *");
        }
        return events.stream().distinct().toList();
    }

    private static ListedWebhook listed(Transaction transaction, Webhook webhook) {
        var backlog = transaction.one(
                Backlog.class,
                "select count(*) filter (where %s) as waiting, count(*) filter (where %s) as failed from messages where listener_id = ?"
                        .formatted(DeliveryState.WAITING.condition(), DeliveryState.FAILED.condition()),
                webhook.id());
        return new ListedWebhook(
                webhook.id(),
                webhook.name(),
                webhook.url(),
                webhook.events(),
                webhook.locationId(),
                webhook.active(),
                backlog.waiting(),
                backlog.failed());
    }
}
