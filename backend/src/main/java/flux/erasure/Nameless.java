package flux.erasure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.protocol.operations.OperationType;
import java.util.List;

/** A document of an erased customer's, without their name or anything that was noted on it. */
final class Nameless {
    /** Reads the same in every language, on every printer and at a till of any version. */
    static final String BLANK = "***";

    static final List<String> CONTACTS = List.of("phone", "email", "address", "memberCode");
    private static final List<String> WORDS = List.of("customerName", "label", "note");

    private Nameless() {}

    static JsonNode operation(JsonNode sent) {
        JsonNode copy = sent.deepCopy();
        blankWords(copy.path("body"));
        if (addsACustomer(copy)) {
            blankPerson(copy.path("body"));
        }
        return copy;
    }

    static boolean addsACustomer(JsonNode operation) {
        return operation.path("type").asText().equals(OperationType.CUSTOMER_ADD.wireName());
    }

    static void blankWords(JsonNode document) {
        WORDS.forEach(field -> blank(document, field));
        document.forEach(Nameless::blankWords);
    }

    /** Of a customer's own details, at any depth. */
    static void blankPerson(JsonNode details) {
        blank(details, "name");
        if (details instanceof ObjectNode fields) {
            fields.remove(CONTACTS);
        }
        details.forEach(Nameless::blankPerson);
    }

    private static void blank(JsonNode parent, String field) {
        if (parent instanceof ObjectNode fields
                && fields.path(field).isTextual()
                && !fields.path(field).asText().isBlank()) {
            fields.put(field, BLANK);
        }
    }
}
