package flux.erasure;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Takes a customer out of one branch's audit log. Every entry stays, with its kind, time and actor. */
record AuditErasure(Transaction transaction, Mentions mentions) {
    private static final Set<String> OF_THE_PERSON = Set.of("customer.add", "customer.create", "customer.change");

    private record Entry(
            UUID id, String kind, String label, @Nullable String details) {}

    /** The entries about them and their documents, and about work of theirs that was rejected. */
    void ofDocuments(Set<UUID> customerIds, Set<UUID> documents) {
        var patterns = customerIds.stream().map(id -> "%" + id + "%").toList();
        rewrite(
                (kind, details) -> {
                    if (OF_THE_PERSON.contains(kind)) {
                        Nameless.blankPerson(details);
                    } else if (details instanceof ObjectNode rejected && kind.equals("operation.reject")) {
                        var content = Nameless.operation(
                                Json.parse(rejected.get("content").asText()));
                        mentions.takeOutOfProse(content);
                        rejected.put("content", content.toString());
                    }
                    mentions.takeOutOfProse(details);
                },
                "(subject_id = any(?) or (kind = 'operation.reject' and details ->> 'content' ilike any(?)))",
                documents,
                patterns);
    }

    /** The entries that can name a customer without their id, in any branch. */
    void ofPassingMentions() {
        rewrite(
                (kind, details) -> mentions.takeOutOfProse(details),
                "(kind = 'change.dismiss' or (kind like 'customer.%' and kind <> all(?)))",
                OF_THE_PERSON);
    }

    private void rewrite(BiConsumer<String, JsonNode> erase, String condition, Object... parameters) {
        var sql = "select id, kind, label, details::text from audit_log where location_id = :branch and " + condition;
        for (var entry : transaction.list(Entry.class, sql, parameters)) {
            var label = OF_THE_PERSON.contains(entry.kind()) ? Nameless.BLANK : mentions.outOf(entry.label());
            var before = Json.parse(requireNonNullElse(entry.details(), "null"));
            JsonNode after = before.deepCopy();
            erase.accept(entry.kind(), after);
            if (!label.equals(entry.label()) || !after.equals(before)) {
                transaction.execute(
                        "update audit_log set label = ?, details = ?::jsonb where location_id = :branch and id = ?",
                        label,
                        entry.details() == null ? null : after.toString(),
                        entry.id());
            }
        }
    }
}
