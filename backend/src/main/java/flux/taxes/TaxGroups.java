package flux.taxes;

import flux.audit.AuditLog;
import flux.catalogue.Items;
import flux.platform.NameKey;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.platform.feed.Feed;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Tax;
import jakarta.enterprise.inject.Produces;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads and writes a branch's tax groups. */
public class TaxGroups {
    private record Row(
            UUID id,
            String name,
            String nameKey,
            List<Tax> taxes,
            List<TaxGroup.TaxChange> changes,
            boolean archived,
            long version) {}

    /** What a group {@code was} until the write with this version. */
    record Former(UUID id, long version, TaxGroup was, Instant replacedAt) {}

    private static final Table<Row> GROUPS = new Table<>("tax_groups", Row.class);
    private static final Table<Former> FORMER = new Table<>("former_tax_groups", Former.class);
    private static final String ALL = "select * from tax_groups where location_id = :branch";

    @Produces
    static Feed feed() {
        return Feed.ofRows(ChangeKind.TAX_GROUP, ALL);
    }

    public static List<TaxGroup> all(Transaction transaction) {
        return transaction.list(TaxGroup.class, ALL + " order by name_key, id");
    }

    public static TaxGroup require(Transaction transaction, UUID id) {
        return transaction
                .find(TaxGroup.class, ALL + " and id = ?", id)
                .orElseThrow(() -> Problem.notFound("tax group"));
    }

    /** The caller holds the branch's lock. */
    public static TaxGroup save(Transaction transaction, Person actor, @Nullable TaxGroup before, TaxGroup group) {
        var now = Instant.now();
        var items = transaction.list(
                Item.class, "select * from items where location_id = :branch and tax_group_id = ?", group.id());
        check(transaction, group, items);
        long version = transaction.lock();
        GROUPS.upsert(
                transaction,
                List.of(new Row(
                        group.id(),
                        group.name(),
                        NameKey.of(group.name()),
                        group.taxes(),
                        group.changes(),
                        group.archived(),
                        version)));
        if (before != null) {
            FORMER.insert(transaction, List.of(new Former(group.id(), version, before, now)));
        }
        var rate = Tax.combinedRate(group.taxesAt(now));
        Items.save(
                transaction,
                actor,
                items.stream()
                        .filter(item -> item.taxRate().compareTo(rate) != 0)
                        .map(item -> new Items.Edit(item, item.priced(item.price(), rate)))
                        .toList());
        AuditLog.write(transaction, AuditLog.change(actor, "tax_group", group.id(), group.name(), before, group));
        return group.asOf(now);
    }

    private static void check(Transaction transaction, TaxGroup group, List<Item> items) {
        if (group.archived() && items.stream().anyMatch(item -> !item.archived())) {
            throw Problem.conflict("rate_in_use", "archived", "Items still have this group. Give them another first.");
        }
        var namesake = ALL + " and name_key = ? and id <> ? and not archived";
        if (!group.archived()
                && transaction
                        .find(TaxGroup.class, namesake, NameKey.of(group.name()), group.id())
                        .isPresent()) {
            throw Problem.conflict("name_taken", "name", "The name " + group.name() + " is already in use.");
        }
    }
}
