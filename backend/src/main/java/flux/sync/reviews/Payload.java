package flux.sync.reviews;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.platform.json.Json;
import flux.protocol.operations.Body;
import flux.protocol.operations.OperationType;
import flux.sync.Books;
import flux.sync.Posted;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a webhook is told of a posted operation. */
record Payload(String type, Instant timestamp, Document data) {
    /** A receiver should not have to take a count of the whole shop in one request. */
    private static final int LONGEST_BODY = 100_000;

    /**
     * At any depth: what opens a receipt, what spends a gift card, and what would outlive a customer's erasure. A parked
     * bill's label is most often a name.
     */
    private static final List<String> WITHHELD =
            List.of("receiptKey", "giftCard", "code", "replacement", "customerName", "label");

    /** {@code label} is the document's number, if it has one. */
    record Document(
            UUID id,
            UUID locationId,
            String label,
            Instant occurredAt,
            UUID actorId,
            @Nullable UUID tillId,
            @Nullable JsonNode body) {}

    /** It is read from what is stored, as corrected, so it has no proof and no field that Flux does not know. */
    static Payload of(Books books, OperationType type, Ruling ruling, Posted posted) {
        var stored =
                books.handlers().bind(ruling.submission(), ruling.corrections).operation();
        boolean personal = type == OperationType.CUSTOMER_ADD;
        var document = new Document(
                stored.id(),
                books.branch().id(),
                personal ? "" : posted.label(),
                stored.occurredAt(),
                stored.actor().id(),
                stored.tillId(),
                personal ? null : shown(stored.body()));
        return new Payload(type.wireName(), books.now(), document);
    }

    private static @Nullable JsonNode shown(Body body) {
        var tree = Json.tree(body);
        withhold(tree);
        return tree.toString().length() > LONGEST_BODY ? null : tree;
    }

    private static void withhold(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.remove(WITHHELD);
        }
        node.forEach(Payload::withhold);
    }
}
