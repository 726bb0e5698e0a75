package flux.inventory.orders;

import flux.catalogue.MergedItems;
import flux.platform.db.Transaction;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** The single units that open orders have yet to bring. */
public final class OnOrder {
    private record Outstanding(UUID itemId, BigDecimal units) {}

    private static final String LINES = """
            select item_id, greatest(quantity * coalesce(pack_size, 1) - received, 0) as units
            from orders, jsonb_to_recordset(lines) line (item_id uuid, quantity numeric, pack_size numeric, received numeric)
            where location_id = :branch and status = 'open'
            """;

    private OnOrder() {}

    public static BigDecimal of(Transaction transaction, UUID itemId) {
        var sql = "select coalesce(sum(units), 0) from (%s) lines where %s".formatted(LINES, MergedItems.IS_PART_OF);
        return Money.plain(transaction.one(BigDecimal.class, sql, itemId));
    }

    public static Map<UUID, BigDecimal> byItem(Transaction transaction) {
        var survivorOf = MergedItems.survivors(transaction);
        return transaction.list(Outstanding.class, LINES).stream()
                .collect(
                        Collectors.toMap(line -> survivorOf.apply(line.itemId()), Outstanding::units, BigDecimal::add));
    }
}
