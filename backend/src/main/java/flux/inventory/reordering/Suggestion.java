package flux.inventory.reordering;

import flux.protocol.reordering.Reorder;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How much of an item to order, and why. Quantities are single units.
 *
 * @param expiring what is on hand, but will expire before it sells and before the order after this one arrives
 * @param unitCost the supplier's last, and with a {@code packSize} that of a pack
 */
public record Suggestion(
        UUID itemId,
        String name,
        String sku,
        BigDecimal weeklyDemand,
        BigDecimal quantity,
        Reorder.ReorderBasis basis,
        BigDecimal onHand,
        BigDecimal expiring,
        BigDecimal onOrder,
        BigDecimal inTransit,
        int leadDays,
        int orderEveryDays,
        @Nullable BigDecimal reorderLevel,
        @Nullable BigDecimal maximumLevel,
        @Nullable Integer shelfLifeDays,
        @Nullable UUID supplierId,
        @Nullable String supplierCode,
        @Nullable BigDecimal packSize,
        @Nullable BigDecimal unitCost) {

    /** An empty shelf needs a decision too, when even one pack would expire before it sold. */
    boolean isDue() {
        boolean isOut = onHand.add(onOrder).add(inTransit).compareTo(expiring) <= 0;
        return quantity.signum() > 0 || (isOut && basis == Reorder.ReorderBasis.EXPIRY);
    }
}
