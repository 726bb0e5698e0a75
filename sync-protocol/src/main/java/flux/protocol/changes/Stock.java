package flux.protocol.changes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the branch holds of the item {@code id}. Whatever the lots do not add up to belongs to no batch.
 * Where {@code costKnown} is false, the cost and the value are zero only because nobody knows them.
 * A pull leaves {@code onOrder} out, since a device adds it up from its orders.
 */
public record Stock(
        UUID id,
        BigDecimal onHand,
        BigDecimal averageCost,
        BigDecimal value,
        @Nullable BigDecimal reorderLevel,
        List<Lot> lots,
        @Nullable Boolean costKnown,
        @Nullable BigDecimal maximumLevel,
        @Nullable BigDecimal onOrder) {

    public Stock(
            UUID id,
            BigDecimal onHand,
            BigDecimal averageCost,
            BigDecimal value,
            @Nullable BigDecimal reorderLevel,
            List<Lot> lots) {
        this(id, onHand, averageCost, value, reorderLevel, lots, null, null, null);
    }

    public Stock expecting(BigDecimal units) {
        return new Stock(id, onHand, averageCost, value, reorderLevel, lots, costKnown, maximumLevel, units);
    }

    public record Lot(String batchNo, @Nullable LocalDate expiresOn, BigDecimal onHand) {}
}
