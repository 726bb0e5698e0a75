package flux.sync;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.TextNode;
import flux.protocol.cards.CardKey;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Keeps gift cards' codes out of what is stored, and their keys, which spend just as well, from mere readers. */
public final class CardCodes {
    private static final Set<String> FIELDS = Set.of("giftCard", "giftCards", "code", "replacement");
    private static final int SHOWN_CHARACTERS = 4;

    private CardCodes() {}

    /** A copy with each code's key in its place, which can still be posted. */
    public static JsonNode asKeys(JsonNode document) {
        return replaced(
                document.deepCopy(),
                false,
                code -> CardKey.isCodeOrKey(code) ? CardKey.of(code).text() : code);
    }

    /** A copy with only the end of each code or key, even of a mistyped one. */
    public static JsonNode asEndings(JsonNode document) {
        return replaced(
                document.deepCopy(),
                false,
                code -> "***" + code.substring(Math.max(0, code.length() - SHOWN_CHARACTERS)));
    }

    /** The document may be malformed, and a code of digits may have come as a number. */
    private static JsonNode replaced(JsonNode node, boolean namesCards, UnaryOperator<String> standIn) {
        if (namesCards && (node.isTextual() || node.isNumber())) {
            return TextNode.valueOf(standIn.apply(node.asText()));
        }
        if (node instanceof ArrayNode list) {
            for (int index = 0; index < list.size(); index++) {
                list.set(index, replaced(list.get(index), namesCards, standIn));
            }
        }
        for (var field : node.properties()) {
            field.setValue(replaced(field.getValue(), FIELDS.contains(field.getKey()), standIn));
        }
        return node;
    }
}
