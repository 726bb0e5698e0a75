package flux.catalogue;

import flux.platform.Person;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an item cost, how it was taxed and what was set to come, until {@code replacedAt}. With no {@code cause},
 * somebody changed it there and then, or merged the item into another.
 */
public record FormerPrice(
        UUID itemId,
        long version,
        @Nullable BigDecimal price,
        BigDecimal taxRate,
        List<Pack> packs,
        Instant replacedAt,
        String replacedBy,
        @Nullable List<ComingPrice> coming,
        @Nullable PriceEnd cause) {

    public enum PriceEnd {
        /** A change that was set for {@code replacedAt} took effect. */
        SCHEDULE,
        /** The price stayed, and a coming one was called off. A till that has not heard will still switch to that. */
        CANCELLATION
    }

    private static final Table<FormerPrice> TABLE = new Table<>("former_prices", FormerPrice.class);

    static void keep(Transaction transaction, Person actor, List<Items.Edit> edits) {
        var now = Instant.now();
        var replaced = new ArrayList<FormerPrice>();
        for (var edit : edits) {
            var before = edit.before();
            if (before != null
                    && (!before.hasPricesOf(edit.after()) || edit.after().mergedInto() != null)) {
                replaced.add(of(before, transaction.lock(), actor, now, null));
            }
        }
        TABLE.insert(transaction, replaced);
    }

    static void keep(Transaction transaction, Person actor, List<Item> items, Instant time, PriceEnd cause) {
        TABLE.insert(
                transaction,
                items.stream()
                        .map(item -> of(item, transaction.lock(), actor, time, cause))
                        .toList());
    }

    private static FormerPrice of(Item item, long version, Person actor, Instant time, @Nullable PriceEnd cause) {
        return new FormerPrice(
                item.id(),
                version,
                item.price(),
                item.taxRate(),
                item.packs(),
                time,
                actor.name(),
                item.coming(),
                cause);
    }

    /** The item as a till had it then. */
    Item restoredTo(Item item) {
        return item.changed(then -> {
            then.price = price;
            then.taxRate = taxRate;
            then.packs = packs;
            then.coming = coming;
        });
    }
}
