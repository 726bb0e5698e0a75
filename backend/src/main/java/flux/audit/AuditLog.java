package flux.audit;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes the audit log, always in the transaction of the change that it tells of. */
public final class AuditLog {
    /** {@code subjectId} is the document or record concerned, and {@code label} its number or name. */
    public record AuditEntry(
            UUID id,
            Instant recordedAt,
            String kind,
            @Nullable UUID actorId,
            String actorName,
            @Nullable UUID tillId,
            @Nullable UUID subjectId,
            String label,
            @Nullable JsonNode details) {}

    private static final Table<AuditEntry> ENTRIES = new Table<>("audit_log", AuditEntry.class);

    private AuditLog() {}

    public static void write(Transaction transaction, List<AuditEntry> entries) {
        ENTRIES.insert(transaction, entries);
    }

    public static void write(Transaction transaction, AuditEntry entry) {
        write(transaction, List.of(entry));
    }

    public static AuditEntry entry(
            Person actor, String kind, @Nullable UUID subjectId, String label, @Nullable Object details) {
        var tree = details == null ? null : Json.tree(details);
        return new AuditEntry(Ids.next(), Instant.now(), kind, actor.id(), actor.name(), null, subjectId, label, tree);
    }

    /** An entry of the kind {@code thing.create}, or {@code thing.change} with only the fields that differ. */
    public static AuditEntry change(
            Person actor, String thing, UUID id, String label, @Nullable Record before, Record after) {
        var now = Json.tree(after);
        if (before == null) {
            return entry(actor, thing + ".create", id, label, Map.of("after", now));
        }
        var then = Json.tree(before);
        var unchanged = then.properties().stream()
                .filter(field -> field.getValue().equals(now.get(field.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        return entry(
                actor,
                thing + ".change",
                id,
                label,
                Map.of("before", then.remove(unchanged), "after", now.remove(unchanged)));
    }
}
