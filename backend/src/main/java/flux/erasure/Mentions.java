package flux.erasure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the names and contacts that one customer has had, in text that people wrote or read. */
final class Mentions {
    /** The rest of a document is figures, ids and Flux's own words, which a customer called Cash must not change. */
    private static final Set<String> PROSE = Set.of("message", "note", "reason", "reference", "label");

    private static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}\\p{N}]";

    /** A house number alone tells of nobody, and would be found in many an amount. */
    private static final Pattern TOO_COMMON = Pattern.compile("\\P{L}{0,4}");

    private final Set<String> words;
    private final Pattern pattern;

    Mentions(Collection<String> known) {
        words = known.stream()
                .filter(word -> !TOO_COMMON.matcher(word).matches())
                .collect(Collectors.toSet());
        var any = Stream.concat(words.stream(), Stream.of(Nameless.BLANK))
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        pattern = Pattern.compile("(?iu)(?<!" + LETTER + ")(" + any + ")(?!" + LETTER + ")");
    }

    Set<String> words() {
        return words;
    }

    String outOf(String text) {
        return pattern.matcher(text).replaceAll(Nameless.BLANK);
    }

    /** Of a document's free text, and of the reasons for which it was held or flagged. */
    void takeOutOfProse(JsonNode node) {
        if (node instanceof ObjectNode reason
                && reason.has("message")
                && reason.get("details") instanceof ObjectNode details) {
            // A till may have had the name in another spelling.
            if (details.has("customer")) {
                reason.put(
                        "message",
                        reason.get("message")
                                .asText()
                                .replace(details.get("customer").asText(), Nameless.BLANK));
                details.put("customer", Nameless.BLANK);
            }
            takeOutOf(details, "name"::equals);
        }
        takeOutOf(node, PROSE::contains);
        node.forEach(this::takeOutOfProse);
    }

    void takeOutOf(JsonNode node, Predicate<String> fields) {
        for (var field : node.properties()) {
            if (field.getValue().isTextual() && fields.test(field.getKey())) {
                field.setValue(TextNode.valueOf(outOf(field.getValue().asText())));
            }
        }
    }
}
