package flux.inventory.movements;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Units of one lot, or of no lot. */
public record LotUnits(@Nullable String batchNo, @Nullable LocalDate expiresOn, BigDecimal quantity) {
    public static LotUnits ofNoLot(BigDecimal quantity) {
        return new LotUnits(null, null, quantity);
    }

    public LotUnits of(BigDecimal units) {
        return new LotUnits(batchNo, expiresOn, units);
    }

    public LotUnits negated() {
        return of(quantity.negate());
    }

    public boolean isExpiredOn(LocalDate day) {
        return expiresOn != null && expiresOn.isBefore(day);
    }
}
