package flux.inventory.stock;

import flux.platform.db.Transaction;
import java.math.BigDecimal;
import java.util.Map;
import java.util.UUID;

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
}
