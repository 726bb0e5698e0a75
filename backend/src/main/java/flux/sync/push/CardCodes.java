package flux.sync.push;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.protocol.cards.CardKey;

/** Keeps gift cards' codes out of held work and the audit log. */
final class CardCodes {
    private CardCodes() {}

    /** The operation with each code's key in its place. */
    static JsonNode hiddenIn(JsonNode operation) {
        var body = operation.path("body");
        if (body.findValue("giftCard") == null && !body.has("giftCards") && !body.has("replacement")) {
            return operation;
        }
        JsonNode copy = operation.deepCopy();
        var copied = copy.path("body");
        copied.findParents("giftCard").forEach(parent -> hide(parent, "giftCard"));
        copied.path("giftCards").forEach(card -> hide(card, "code"));
        hide(copied, "replacement");
        return copy;
    }

    private static void hide(JsonNode parent, String field) {
        var code = parent.path(field).textValue();
        if (code != null && CardKey.isCodeOrKey(code)) {
            ((ObjectNode) parent).put(field, CardKey.of(code).text());
        }
    }
}
