package flux.taxes;

import flux.catalogue.Items;
import flux.catalogue.TaxGroupRows;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.platform.feed.Feed;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import jakarta.enterprise.inject.Produces;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads and writes a branch's tax groups. */
public class TaxGroups {
    /** What a group {@code was} until the write with this version. */
    record Former(UUID id, long version, TaxGroup was, Instant replacedAt) {}

    private static final Table<Former> FORMER = new Table<>("former_tax_groups", Former.class);

    /** Those that have the group, or are set to join it. */
    private static final String ITEMS = """
            select * from items
            where location_id = :branch and merged_into is null
              and (tax_group_id = ? or coming @> jsonb_build_array(jsonb_build_object('tax_group_id', ?::text)))
            """;

    @Produces
    static Feed feed() {
        return Feed.ofRows(ChangeKind.TAX_GROUP, TaxGroupRows.ALL);
    }

    public static TaxGroup require(Transaction transaction, UUID id) {
        return TaxGroupRows.find(transaction, id).orElseThrow(() -> Problem.notFound("tax group"));
    }

    /** The caller holds the branch's lock. */
    public static TaxGroup save(Transaction transaction, Person actor, @Nullable TaxGroup before, TaxGroup group) {
        var now = Instant.now();
        var items = transaction.list(Item.class, ITEMS, group.id(), group.id());
        check(transaction, group, items);
        TaxGroupRows.write(transaction, actor, before, group);
        if (before != null) {
            FORMER.insert(transaction, List.of(new Former(group.id(), transaction.lock(), before, now)));
        }
        if (before != null && !chargeAlike(before, group)) {
            // Saving an item gives it the rate that its group comes to, now and at each change.
            Items.save(
                    transaction,
                    actor,
                    items.stream().map(item -> new Items.Edit(item, item)).toList());
        }
        return group.asOf(now);
    }

    static boolean chargeAlike(TaxGroup one, TaxGroup other) {
        return one.taxes().equals(other.taxes()) && one.changes().equals(other.changes());
    }

    private static void check(Transaction transaction, TaxGroup group, List<Item> items) {
        if (group.archived() && items.stream().anyMatch(item -> !item.archived())) {
            throw Problem.conflict("group_in_use", "archived", "Items still have this group. Give them another first.");
        }
        var namesake = TaxGroupRows.named(transaction, group.name())
                .filter(other -> !other.id().equals(group.id()));
        if (!group.archived() && namesake.isPresent()) {
            throw Problem.conflict("name_taken", "name", "The name " + group.name() + " is already in use.");
        }
    }
}
