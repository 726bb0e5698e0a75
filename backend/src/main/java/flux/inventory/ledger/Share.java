package flux.inventory.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Units of one lot, or of no lot. */
public record Share(@Nullable String batchNo, @Nullable LocalDate expiresOn, BigDecimal quantity) {
    public static Share ofNoLot(BigDecimal quantity) {
        return new Share(null, null, quantity);
    }

    public Share of(BigDecimal units) {
        return new Share(batchNo, expiresOn, units);
    }

    public Share negated() {
        return of(quantity.negate());
    }

    public boolean isExpiredOn(LocalDate day) {
        return expiresOn != null && expiresOn.isBefore(day);
    }
}
