package flux.outgoing.webhooks;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.outgoing.sending.Attempt;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.function.ToIntFunction;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/webhooks/{webhookId}/deliveries")
public class WebhookLogRoutes {
    /** {@code status} and {@code failure} tell of the latest attempt that has ended. */
    public record WebhookDelivery(
            UUID id,
            UUID locationId,
            String type,
            UUID documentId,
            String label,
            DeliveryState state,
            int attempts,
            @Nullable Instant attemptedAt,
            @Nullable Instant nextAttemptAt,
            @Nullable Integer status,
            Attempt.@Nullable DeliveryFailure failure) {}

    public record Resent(int count) {}

    private final Access access;
    private final Database database;

    WebhookLogRoutes(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    @GET
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "List a webhook's deliveries of the last 14 days, latest first")
    public Page<WebhookDelivery> list(
            @RestPath UUID webhookId, @RestQuery @Nullable DeliveryState state, @BeanParam Paging paging) {
        var sql = """
                select *, event_id as id, subject_id as document_id, due_at as next_attempt_at,
                       case when %s then 'waiting' when %s then 'failed' else 'delivered' end as state
                from messages where listener_id = ? and event_id < ? and %s
                order by event_id desc limit ?
                """.formatted(
                        DeliveryState.WAITING.condition(),
                        DeliveryState.FAILED.condition(),
                        state == null ? "true" : state.condition());
        var before = requireNonNullElse(paging.after(UUID.class), Ids.LAST);
        return database.atGate(transaction -> {
            Webhook.require(transaction, webhookId);
            var rows = transaction.list(WebhookDelivery.class, sql, webhookId, before, paging.rowsToFetch());
            return paging.page(rows, WebhookDelivery::id);
        });
    }

    @POST
    @Path("/{id}/resend")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Send one delivery again, now")
    public Resent resend(@RestPath UUID webhookId, @RestPath UUID id) {
        return sendAgain(webhookId, transaction -> {
            int count = transaction.execute(
                    "update messages set due_at = ? where listener_id = ? and event_id = ?",
                    Instant.now(),
                    webhookId,
                    id);
            if (count == 0) {
                throw Problem.notFound("delivery");
            }
            return count;
        });
    }

    @POST
    @Path("/resend")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Send again, now, every delivery whose latest attempt failed")
    public Resent resendFailed(@RestPath UUID webhookId) {
        return sendAgain(
                webhookId,
                transaction -> transaction.execute(
                        "update messages set due_at = ? where listener_id = ? and failure is not null",
                        Instant.now(),
                        webhookId));
    }

    private Resent sendAgain(UUID webhookId, ToIntFunction<Transaction> makeDue) {
        return database.atGate(transaction -> {
            var webhook = Webhook.require(transaction, webhookId);
            if (!webhook.active()) {
                throw new Problem(409, "webhook_off", "This webhook is off. Turn it on first.");
            }
            var resent = new Resent(makeDue.applyAsInt(transaction));
            AuditLog.write(
                    transaction,
                    AuditLog.entry(access.user().person(), "webhook.resend", webhookId, webhook.name(), null));
            return resent;
        });
    }
}
