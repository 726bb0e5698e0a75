package flux.sync.reviews;

import static java.util.Objects.requireNonNull;

import flux.platform.Ids;
import flux.platform.db.Table;
import flux.platform.json.Json;
import flux.protocol.operations.OperationType;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Listener;
import flux.sync.Posted;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** The messages that a push leaves for listeners. They commit with it, and something else sends them. */
final class Announcements implements Book {
    /** A till that comes back with a day's held work must not ring a phone for each piece. */
    private static final int MOST_ALERTS_PER_RANK = 3;

    private record MessageRow(
            UUID eventId,
            UUID listenerId,
            Listener.Channel channel,
            String type,
            UUID subjectId,
            String label,
            Instant dueAt) {}

    private record PayloadRow(UUID eventId, String content) {}

    private static final Table<MessageRow> MESSAGES = new Table<>("messages", MessageRow.class);
    private static final Table<PayloadRow> PAYLOADS = new Table<>("payloads", PayloadRow.class);

    private final Books books;
    private final List<MessageRow> messages = new ArrayList<>();
    private final List<PayloadRow> payloads = new ArrayList<>();
    private final Map<UUID, Review> undecided = new LinkedHashMap<>();

    private Announcements(Books books) {
        this.books = books;
    }

    static Announcements of(Books books) {
        return books.book(Announcements.class, Announcements::new);
    }

    void posted(Ruling ruling, Posted posted) {
        var type = ruling.submission().type();
        decided(ruling.submission().id());
        tellWebhooks(type, ruling, posted);
        // Approving the request is the void, and there will be no other operation to say so.
        if (type == OperationType.VOID_REQUEST) {
            tellWebhooks(OperationType.SALE_VOID, ruling, posted);
        }
    }

    void awaitsDecision(Review held) {
        undecided.put(held.id(), held);
    }

    void decided(UUID id) {
        undecided.remove(id);
    }

    @Override
    public void write() {
        undecided.values().stream()
                .collect(Collectors.groupingBy(held -> requireNonNull(held.needs())))
                .values()
                .forEach(alike -> alike.subList(Math.max(0, alike.size() - MOST_ALERTS_PER_RANK), alike.size())
                        .forEach(this::alert));
        PAYLOADS.insert(books.transaction(), payloads);
        MESSAGES.insert(books.transaction(), messages);
    }

    private void tellWebhooks(OperationType type, Ruling ruling, Posted posted) {
        var webhooks = books.listeners(Listener.Channel.WEBHOOK).stream()
                .filter(webhook -> webhook.wants(type))
                .toList();
        if (!webhooks.isEmpty()) {
            var payload = Payload.of(books, type, ruling, posted);
            var eventId =
                    leave(webhooks, type, payload.data().id(), payload.data().label());
            payloads.add(new PayloadRow(eventId, Json.tree(payload).toString()));
        }
    }

    private void alert(Review held) {
        leave(books.listeners(Listener.Channel.ALERT), held.submission().type(), held.id(), "");
    }

    private UUID leave(List<Listener> listeners, OperationType type, UUID subjectId, String label) {
        var eventId = Ids.next();
        for (var listener : listeners) {
            messages.add(new MessageRow(
                    eventId, listener.id(), listener.channel(), type.wireName(), subjectId, label, books.now()));
        }
        return eventId;
    }
}
