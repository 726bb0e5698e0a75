package flux.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Builds requests as plain JSON, so that the tests hold the wire format and not the server's own records. */
public final class Operations {
    public static final ObjectMapper JSON = new ObjectMapper();

    private Operations() {}

    /** An object from alternating names and values. */
    public static ObjectNode json(Object... namesAndValues) {
        var object = JSON.createObjectNode();
        for (int index = 0; index < namesAndValues.length; index += 2) {
            object.set((String) namesAndValues[index], JSON.valueToTree(namesAndValues[index + 1]));
        }
        return object;
    }

    public static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException notJson) {
            throw new AssertionError("Not JSON: " + text, notJson);
        }
    }

    public static Draft operation(String type, Object... body) {
        return new Draft(json(
                "id",
                UUID.randomUUID(),
                "type",
                type,
                "occurredAt",
                Instant.now().toString(),
                "body",
                json(body)));
    }

    /** A line at the item's list price and rate. */
    public static ObjectNode line(JsonNode item, Object quantity, Object... more) {
        var line = json(
                "itemId",
                item.get("id"),
                "quantity",
                quantity.toString(),
                "listPrice",
                item.get("price"),
                "unitPrice",
                item.get("price"),
                "taxRate",
                item.get("taxRate"));
        return line.setAll(json(more));
    }

    /** A sale paid in cash. */
    public static Draft sale(String total, JsonNode... lines) {
        return operation("sale.post", "lines", lines, "total", total).paid("cash", total);
    }

    public static Draft voidOf(Draft sale) {
        return operation("sale.void", "saleId", sale.id(), "reason", "Rung up twice");
    }

    /** A return to the shelf, refunded in cash, of this much of the sale's first line. */
    public static Draft returnOf(Draft sale, String quantity, String total) {
        var lines = List.of(json("line", 1, "quantity", quantity, "restock", true));
        return operation("sale.return", "saleId", sale.id(), "reason", "Spare", "lines", lines, "total", total)
                .paid("cash", total);
    }

    /** One of the sale's first line goes back to the shelf, for these lines. The difference has yet to be paid. */
    public static Draft exchange(Draft sale, String difference, JsonNode... lines) {
        var returned = List.of(json("line", 1, "quantity", "1", "restock", true));
        return operation("sale.exchange", "saleId", sale.id(), "reason", "Wrong size", "returned", returned)
                .with("lines", lines, "total", difference);
    }

    /** A return with no receipt, refunded in cash. Each line must say whether to {@code restock}. */
    public static Draft unreceipted(String total, JsonNode... lines) {
        return operation("return.unreceipted", "reason", "A gift", "lines", lines, "total", total)
                .paid("cash", total);
    }

    /** A payment on account, in cash. */
    public static Draft payment(String customerId, String amount) {
        return operation("account.payment", "customerId", customerId, "method", "cash", "amount", amount);
    }

    public static Draft reversalOf(Draft payment) {
        return operation("account.reverse", "paymentId", payment.id(), "reason", "Mistyped");
    }

    public static Draft decide(Draft held, String decision) {
        return operation("approval.decide", "operationId", held.id(), "decision", decision);
    }

    /** An operation on its way to being pushed. */
    public record Draft(ObjectNode envelope) {
        public String id() {
            return envelope.get("id").asText();
        }

        /** Sets fields of the body. */
        public Draft with(Object... namesAndValues) {
            ((ObjectNode) envelope.get("body")).setAll(json(namesAndValues));
            return this;
        }

        /** Sets fields beside the body. */
        public Draft enveloped(Object... namesAndValues) {
            envelope.setAll(json(namesAndValues));
            return this;
        }

        public Draft at(Instant time) {
            return enveloped("occurredAt", time.toString());
        }

        public Draft ago(Duration age) {
            return at(Instant.now().minus(age));
        }

        /** Takes alternating methods and amounts. */
        public Draft paid(String... methodsAndAmounts) {
            var payments = JSON.createArrayNode();
            for (int index = 0; index < methodsAndAmounts.length; index += 2) {
                payments.add(json("method", methodsAndAmounts[index], "amount", methodsAndAmounts[index + 1]));
            }
            return with("payments", payments);
        }

        public Draft copy() {
            return new Draft(envelope.deepCopy());
        }
    }
}
