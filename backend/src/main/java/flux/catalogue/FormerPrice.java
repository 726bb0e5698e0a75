package flux.catalogue;

import flux.platform.Person;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.changes.Pack;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What an item cost, and how it was taxed, until {@code replacedAt}. A merge ends the last price of the item that goes. */
public record FormerPrice(
        UUID itemId,
        long version,
        @Nullable BigDecimal price,
        BigDecimal taxRate,
        List<Pack> packs,
        Instant replacedAt,
        String replacedBy) {

    private static final Table<FormerPrice> TABLE = new Table<>("former_prices", FormerPrice.class);

    static void keep(Transaction transaction, Person actor, List<Items.Edit> edits) {
        var now = Instant.now();
        var replaced = new ArrayList<FormerPrice>();
        for (var edit : edits) {
            var before = edit.before();
            if (before != null
                    && (!before.hasPricesOf(edit.after()) || edit.after().mergedInto() != null)) {
                replaced.add(new FormerPrice(
                        before.id(),
                        transaction.lock(),
                        before.price(),
                        before.taxRate(),
                        before.packs(),
                        now,
                        actor.name()));
            }
        }
        TABLE.insert(transaction, replaced);
    }
}
