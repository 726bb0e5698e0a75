package flux.protocol.changes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the branch holds of the item {@code id}. Whatever the lots do not add up to belongs to no batch.
 * Where {@code costKnown} is false, the cost and the value are zero only because nobody knows them.
 */
public record Stock(
        UUID id,
        BigDecimal onHand,
        BigDecimal averageCost,
        BigDecimal value,
        @Nullable BigDecimal reorderLevel,
        List<Lot> lots,
        @Nullable Boolean costKnown) {

    public Stock(
            UUID id,
            BigDecimal onHand,
            BigDecimal averageCost,
            BigDecimal value,
            @Nullable BigDecimal reorderLevel,
            List<Lot> lots) {
        this(id, onHand, averageCost, value, reorderLevel, lots, null);
    }

    public record Lot(String batchNo, @Nullable LocalDate expiresOn, BigDecimal onHand) {}
}
