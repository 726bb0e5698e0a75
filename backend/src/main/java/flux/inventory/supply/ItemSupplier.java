package flux.inventory.supply;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is known of buying one item from one supplier.
 *
 * @param unitCost the last one, and with a {@code packSize} that of a pack
 * @param preferred whether it was chosen by hand as the one to order from
 * @param shelfLifeDays how long the last dated goods had left when they came
 */
public record ItemSupplier(
        UUID itemId,
        UUID supplierId,
        @Nullable String code,
        @Nullable BigDecimal packSize,
        @Nullable BigDecimal unitCost,
        boolean preferred,
        @Nullable LocalDate lastReceivedOn,
        @Nullable Integer shelfLifeDays) {}
