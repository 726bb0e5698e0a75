package flux.protocol.changes;

import flux.protocol.money.Money;
import flux.protocol.policy.Policy;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code cashStep} is the smallest coin, where cash is rounded. */
public record Branch(
        UUID id,
        String code,
        String name,
        String currency,
        int currencyDigits,
        String timeZone,
        boolean pricesIncludeTax,
        boolean active,
        @Nullable BigDecimal cashStep,
        String receiptHeader,
        String receiptFooter,
        String taxNumber,
        List<ScaleLayout> scaleLayouts,
        Policy policy) {

    public Money money() {
        return new Money(currencyDigits);
    }

    public LocalDate businessDay(Instant time) {
        return LocalDate.ofInstant(time, ZoneId.of(timeZone));
    }
}
