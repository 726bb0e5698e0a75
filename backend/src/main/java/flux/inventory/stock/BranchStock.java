package flux.inventory.stock;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.catalogue.MergedItems;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One branch's row of a product.
 *
 * @param weeklySales units sold less those that came back, over the last four weeks or since the item first moved
 * @param daysLeft how long the stock would last at that rate, if any sells
 */
public record BranchStock(
        UUID locationId,
        UUID itemId,
        String sku,
        String name,
        @Nullable BigDecimal price,
        BigDecimal taxRate,
        BigDecimal onHand,
        @Nullable BigDecimal reorderLevel,
        BigDecimal weeklySales,
        @Nullable BigDecimal daysLeft) {
    private static final int WEEK_DAYS = 7;
    private static final int LOOK_BACK_DAYS = 28;

    private record Sold(BigDecimal units, @Nullable LocalDate firstMovedOn) {}

    static BranchStock of(Transaction transaction, Item item, Instant now) {
        var today = Branches.current(transaction).businessDay(now);
        var sold = transaction.one(
                Sold.class, """
                select coalesce(-sum(quantity) filter (where kind in ('sale', 'void', 'return') and business_day > ?), 0) as units,
                       min(business_day) as first_moved_on
                from stock_movements where location_id = :branch and %s
                """.formatted(MergedItems.IS_PART_OF), today.minusDays(LOOK_BACK_DAYS), item.id());
        // One good day of a new item is not yet its rate.
        long age = 1 + ChronoUnit.DAYS.between(requireNonNullElse(sold.firstMovedOn(), today), today);
        var days = BigDecimal.valueOf(Math.max(WEEK_DAYS, Math.min(LOOK_BACK_DAYS, age)));
        var units = sold.units().max(ZERO);
        var stock = StockRoutes.stockOf(transaction, item);
        return new BranchStock(
                transaction.locationId(),
                item.id(),
                item.sku(),
                item.name(),
                item.asOf(now).price(),
                item.asOf(now).taxRate(),
                stock.onHand(),
                stock.reorderLevel(),
                Money.plain(new Money(2).proportion(units, BigDecimal.valueOf(WEEK_DAYS), days)),
                units.signum() == 0
                        ? null
                        : stock.onHand().max(ZERO).multiply(days).divide(units, 0, RoundingMode.DOWN));
    }
}
