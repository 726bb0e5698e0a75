package flux.sales.quotes;

import flux.protocol.Require;
import flux.protocol.offers.OffersUsed;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code at} is now unless it is given. */
public record QuoteRequest(
        List<QuoteLine> lines,
        @Nullable UUID customerId,
        @Nullable List<String> coupons,
        @Nullable Instant at) {
    /** With a {@code packSize}, the quantity is of packs. {@code price} is only for an item that has none of its own. */
    public record QuoteLine(
            UUID itemId,
            BigDecimal quantity,
            @Nullable BigDecimal packSize,
            @Nullable BigDecimal price) {
        public QuoteLine {
            Require.quantity("quantity", quantity);
            Require.quantity("packSize", packSize);
            Require.price("price", price);
        }
    }

    public QuoteRequest {
        Require.lines(lines);
        OffersUsed.requireCoupons(coupons);
    }
}
