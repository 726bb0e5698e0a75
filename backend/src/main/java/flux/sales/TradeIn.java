package flux.sales;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a sale takes over from the return that it is exchanged for.
 *
 * @param debt what was still owed on the returned goods, which is now owed on the new ones and is no new credit
 * @param dueOn when that debt falls due, which an exchange does not put off
 */
public record TradeIn(
        @Nullable UUID returnId, BigDecimal debt, @Nullable LocalDate dueOn) {
    static final TradeIn NONE = new TradeIn(null, ZERO, null);
}
