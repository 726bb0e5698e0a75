package flux.outgoing.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.outgoing.queue.Backoff;
import flux.outgoing.queue.Carrier;
import flux.outgoing.queue.Message;
import flux.outgoing.sending.Attempt;
import flux.outgoing.sending.Sender;
import flux.outgoing.sending.Target;
import flux.platform.Secrets;
import flux.platform.db.Database;
import flux.platform.db.Installation;
import flux.sync.Listener;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Signs and posts a payload as the Standard Webhooks specification says. */
@Singleton
class WebhookCarrier implements Carrier {
    /** Some three days in all. */
    private static final Backoff BACKOFF =
            Backoff.of("3S", "15S", "1M", "5M", "30M", "2H", "5H", "10H", "14H", "20H", "24H");

    private final Database database;
    private final Installation installation;
    private final Sender sender;

    WebhookCarrier(Database database, Installation installation, Sender sender) {
        this.database = database;
        this.installation = installation;
        this.sender = sender;
    }

    @Override
    public Listener.Channel channel() {
        return Listener.Channel.WEBHOOK;
    }

    @Override
    public Backoff backoff() {
        return BACKOFF;
    }

    @Override
    public Attempt deliver(Message message) {
        var webhook = database.atGate(transaction -> Webhook.find(transaction, message.listenerId()))
                .filter(Webhook::active);
        var payload = webhook.flatMap(wanted -> payloadOf(message));
        if (webhook.isEmpty() || payload.isEmpty()) {
            return Attempt.failed(Attempt.DeliveryFailure.UNWANTED);
        }
        var attempt = sender.post(
                Target.parse("url", webhook.get().url()),
                headersOf(message, payload.get()),
                payload.get().getBytes(UTF_8));
        if (attempt.foundItGone()) {
            database.atGate(transaction ->
                    transaction.execute("update listeners set active = false where id = ?", message.listenerId()));
        }
        return attempt;
    }

    String secretOf(UUID webhookId) {
        return "whsec_" + base64(keyOf(webhookId));
    }

    private Optional<String> payloadOf(Message message) {
        return database.onErrand(
                message.locationId(),
                transaction -> transaction.find(
                        String.class,
                        "select content from payloads where location_id = :branch and event_id = ?",
                        message.eventId()));
    }

    private Map<String, String> headersOf(Message message, String payload) {
        var id = idOf(message);
        var timestamp = String.valueOf(Instant.now().getEpochSecond());
        var signature = Secrets.hmac(keyOf(message.listenerId()), String.join(".", id, timestamp, payload));
        return Map.ofEntries(
                Map.entry("Content-Type", "application/json"),
                Map.entry("webhook-id", id),
                Map.entry("webhook-timestamp", timestamp),
                Map.entry("webhook-signature", "v1," + base64(signature)));
    }

    /** Not the event's own id: a document that a till brings back after a restore must be known for a repeat. */
    private static String idOf(Message message) {
        var names = List.of(message.listenerId(), message.locationId(), message.subjectId(), message.type());
        return "msg_" + Secrets.sha256(names.toString()).substring(0, 32);
    }

    private String keyOf(UUID webhookId) {
        return installation.keyFor("webhook " + webhookId);
    }

    private static String base64(String hex) {
        return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex));
    }
}
