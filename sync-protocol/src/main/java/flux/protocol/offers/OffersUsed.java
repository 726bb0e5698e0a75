package flux.protocol.offers;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bill's savings rest on.
 *
 * @param pricedAt when the customer was told the total, if the offers or taxes have changed before the payment
 */
public record OffersUsed(
        List<OfferUse> uses,
        @Nullable List<String> coupons,
        @Nullable Instant pricedAt) {
    public OffersUsed {
        Require.size("uses", uses, 2 * Limits.LINES_PER_DOCUMENT);
        requireCoupons(coupons);
    }

    public static void requireCoupons(@Nullable List<String> coupons) {
        Require.size("coupons", coupons, Limits.COUPONS_PER_BILL);
        if (coupons != null) {
            coupons.forEach(coupon -> Require.code("coupons", coupon));
        }
    }
}
