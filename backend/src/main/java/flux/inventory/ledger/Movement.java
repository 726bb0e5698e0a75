package flux.inventory.ledger;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row of the stock ledger. Quantity and value are negative for what leaves. */
public record Movement(
        UUID itemId,
        long version,
        int position,
        MovementKind kind,
        UUID documentId,
        int line,
        BigDecimal quantity,
        BigDecimal value,
        @Nullable String batchNo,
        @Nullable LocalDate expiresOn,
        Instant occurredAt,
        LocalDate businessDay) {

    public Share share() {
        return new Share(batchNo, expiresOn, quantity);
    }

    public BigDecimal unitCost() {
        return Holding.UNIT_COST.proportion(value, BigDecimal.ONE, quantity);
    }
}
