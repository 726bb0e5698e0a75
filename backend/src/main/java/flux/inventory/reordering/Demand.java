package flux.inventory.reordering;

import flux.catalogue.MergedItems;
import flux.platform.db.Transaction;
import flux.protocol.reordering.Forecast;
import flux.protocol.reordering.ShelfDays;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Forecasts from the ledger. An item that has not moved in the weeks that a forecast looks at has none. */
final class Demand {
    /** Goods that came back are taken off the day that they were sold, so a sale rung up by mistake leaves no trace. */
    private static final String MOVES = """
            select id, on_hand::float8, days_ago, units, sold_days_ago
            from (select %s as id, array_agg(?::date - business_day) as days_ago, array_agg(quantity::float8) as units,
                         array_agg(?::date - case when kind = 'sale' then business_day
                                                  when kind in ('void', 'return') then
                                                      (select business_day from stock_movements
                                                       where location_id = :branch and document_id = m.source_id
                                                       limit 1) end) as sold_days_ago
                  from stock_movements m
                  where location_id = :branch and business_day >= ? and quantity <> 0 and %s
                  group by 1) moved
            join stock_levels using (id)
            where location_id = :branch
            """;

    private record OfItem(UUID id, Forecast forecast) {}

    private Demand() {}

    /** Of these items, or with none given of all. */
    static Map<UUID, Forecast> of(Transaction transaction, LocalDate today, @Nullable List<UUID> itemIds) {
        var parameters = new ArrayList<Object>(List.of(today, today, today.minusDays(ShelfDays.LOOK_BACK_DAYS)));
        if (itemIds != null) {
            parameters.add(MergedItems.withParts(transaction, itemIds));
        }
        var sql = MOVES.formatted(MergedItems.survivorOf("item_id"), itemIds == null ? "true" : "item_id = any(?)");
        var forecasts = new HashMap<UUID, Forecast>();
        transaction.stream(Demand::read, item -> forecasts.put(item.id(), item.forecast()), sql, parameters.toArray());
        return forecasts;
    }

    /** Those of these items that have been sold at any time. */
    static Set<UUID> everSold(Transaction transaction, List<UUID> itemIds) {
        var sql = """
                select coalesce(merged_into, id)
                from items, lateral (select from stock_movements
                                     where location_id = :branch and item_id = items.id and kind = 'sale' limit 1) sold
                where location_id = :branch and (id = any(?) or merged_into = any(?))
                """;
        return Set.copyOf(transaction.list(UUID.class, sql, itemIds, itemIds));
    }

    private static OfItem read(ResultSet row) throws SQLException {
        var days = new ShelfDays(row.getDouble("on_hand"));
        var daysAgo = (Integer[]) row.getArray("days_ago").getArray();
        var units = (Double[]) row.getArray("units").getArray();
        var soldDaysAgo = (Integer[]) row.getArray("sold_days_ago").getArray();
        for (int move = 0; move < units.length; move++) {
            days.move(daysAgo[move], units[move]);
            if (soldDaysAgo[move] != null) {
                days.sell(soldDaysAgo[move], -units[move]);
            }
        }
        return new OfItem(row.getObject("id", UUID.class), Forecast.of(days));
    }
}
