package flux.catalogue;

import flux.audit.AuditLog;
import flux.platform.Ids;
import flux.platform.NameKey;
import flux.platform.Person;
import flux.platform.SearchText;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Tax;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores a branch's tax groups, and knows when each is next due to change. */
public final class TaxGroupRows {
    /** A dated change that a group's items have not yet followed, and who last saved that group. */
    public record Switch(Instant switchesAt, Person changedBy) {}

    private record Row(
            UUID id,
            String name,
            String nameKey,
            String searchText,
            List<Tax> taxes,
            List<TaxGroup.TaxChange> changes,
            boolean archived,
            @Nullable Instant switchesAt,
            Person changedBy,
            long version) {}

    public static final String ALL = "select * from tax_groups where location_id = :branch";

    /** Each group's taxes of today, as an import reads them. The offset has them spelt once, and not for each item. */
    public static final String SPELT = """
            select id, name, search_text, archived,
                   (select string_agg(concat_ws(' | ', tax ->> 'name', (tax ->> 'percent') || '%', tax ->> 'per_unit',
                                                case when tax ->> 'compound' is not null then 'compound' end,
                                                case when tax ->> 'on_top' is not null then 'on top' end),
                                      '; ' order by position)
                    from jsonb_array_elements(coalesce(
                             (select change -> 'taxes' from jsonb_array_elements(changes) change
                              where (change ->> 'starts_at')::timestamptz <= now()
                              order by (change ->> 'starts_at')::timestamptz desc limit 1),
                             taxes)) with ordinality parts (tax, position)) as group_taxes
            from tax_groups where location_id = :branch
            offset 0
            """;

    private static final Table<Row> GROUPS = new Table<>("tax_groups", Row.class);

    private TaxGroupRows() {}

    public static List<TaxGroup> all(Transaction transaction) {
        return transaction.list(TaxGroup.class, ALL + " order by name_key, id");
    }

    /** It may be asked for no id at all, as an item with a single rate has. */
    public static Map<UUID, TaxGroup> byId(Transaction transaction) {
        return all(transaction).stream()
                .collect(Collectors.toMap(TaxGroup::id, group -> group, (first, second) -> first, HashMap::new));
    }

    public static Optional<TaxGroup> find(Transaction transaction, @Nullable UUID id) {
        return id == null ? Optional.empty() : transaction.find(TaxGroup.class, ALL + " and id = ?", id);
    }

    /** The one in use under this name. */
    public static Optional<TaxGroup> named(Transaction transaction, String name) {
        return transaction.find(TaxGroup.class, ALL + " and name_key = ? and not archived", NameKey.of(name));
    }

    /** This branch's group of the same name as one from elsewhere. A copy is added only if there is none. */
    public static TaxGroup ensure(Transaction transaction, Person actor, TaxGroup theirs) {
        return named(transaction, theirs.name()).orElseGet(() -> {
            var copy = new TaxGroup(Ids.next(), theirs.name(), theirs.taxes(), theirs.changes(), false);
            write(transaction, actor, null, copy);
            return copy;
        });
    }

    /** Writes and audits the group alone. The caller sees to its items. */
    public static void write(Transaction transaction, Person actor, @Nullable TaxGroup before, TaxGroup group) {
        var row = new Row(
                group.id(),
                group.name(),
                NameKey.of(group.name()),
                SearchText.ofName(group.name()),
                group.taxes(),
                group.changes(),
                group.archived(),
                changeAfter(group, Instant.now()),
                actor,
                transaction.lock());
        GROUPS.upsert(transaction, List.of(row));
        AuditLog.write(transaction, AuditLog.change(actor, "tax_group", group.id(), group.name(), before, group));
    }

    public static Optional<Switch> nextSwitch(Transaction transaction) {
        return transaction.find(Switch.class, ALL + " and switches_at is not null order by switches_at limit 1");
    }

    /** Notes that the items are following the changes of this instant. Devices know of them already. */
    public static void switchAt(Transaction transaction, Instant time) {
        for (var group : transaction.list(TaxGroup.class, ALL + " and switches_at <= ?", time)) {
            transaction.execute(
                    "update tax_groups set switches_at = ? where location_id = :branch and id = ?",
                    changeAfter(group, time),
                    group.id());
        }
    }

    private static @Nullable Instant changeAfter(TaxGroup group, Instant time) {
        var coming = group.asOf(time).changes();
        return coming.isEmpty() ? null : coming.get(0).startsAt();
    }
}
