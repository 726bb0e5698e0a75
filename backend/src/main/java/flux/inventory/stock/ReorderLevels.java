package flux.inventory.stock;

import flux.platform.db.Transaction;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public final class ReorderLevels {
    private ReorderLevels() {}

    /** Sets each item's level, or clears it where the map has none. */
    public static void set(Transaction transaction, Map<UUID, BigDecimal> levels) {
        transaction.execute("""
                insert into stock_levels (location_id, id, reorder_level, on_hand, value, average_cost, lots, version)
                select :branch::uuid, id, level, 0, 0, 0, '[]', ?::bigint from unnest(?::uuid[], ?::numeric[]) as given (id, level)
                on conflict (location_id, id) do update set reorder_level = excluded.reorder_level, version = excluded.version
                """, transaction.lock(), levels.keySet(), levels.values());
    }

    static void setBoth(Transaction transaction, UUID itemId, @Nullable BigDecimal least, @Nullable BigDecimal most) {
        set(transaction, Collections.singletonMap(itemId, least));
        transaction.execute(
                "update stock_levels set maximum_level = ? where location_id = :branch and id = ?", most, itemId);
    }
}
