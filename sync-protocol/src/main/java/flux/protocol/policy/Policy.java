package flux.protocol.policy;

import flux.protocol.Require;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A branch's limits, set by the Owner. An amount that is absent is no limit.
 *
 * @param offlineCardLimit the most that a till with no network takes from one gift card, or in one customer's points
 * @param giftCardMonths how long a card lasts after money was last put on it; absent, for ever
 * @param spendPerPoint what earns a point; absent, nothing does
 * @param pointValue what a point pays; absent, nothing
 */
public record Policy(
        BigDecimal cashierMaxDiscountPercent,
        BigDecimal managerMaxDiscountPercent,
        int voidWindowMinutes,
        @Nullable BigDecimal adjustmentApprovalValue,
        int returnWindowDays,
        boolean managerMayExport,
        @Nullable BigDecimal cashierMaxUnlistedAmount,
        @Nullable BigDecimal cashierMaxCashOut,
        @Nullable Boolean drawerNeedsManager,
        @Nullable BigDecimal offlineCardLimit,
        @Nullable Integer giftCardMonths,
        @Nullable BigDecimal spendPerPoint,
        @Nullable BigDecimal pointValue,
        @Nullable Boolean managersNeedSecondFactor) {

    public static final Policy DEFAULT = new Policy(BigDecimal.TEN, BigDecimal.valueOf(50), 1440, null, 30, true);

    public Policy {
        Require.percent("cashierMaxDiscountPercent", cashierMaxDiscountPercent);
        Require.percent("managerMaxDiscountPercent", managerMaxDiscountPercent);
        Require.between("voidWindowMinutes", voidWindowMinutes, 0, 5_256_000);
        Require.amount("adjustmentApprovalValue", adjustmentApprovalValue);
        Require.between("returnWindowDays", returnWindowDays, 0, 3_650);
        Require.amount("cashierMaxUnlistedAmount", cashierMaxUnlistedAmount);
        Require.amount("cashierMaxCashOut", cashierMaxCashOut);
        Require.amount("offlineCardLimit", offlineCardLimit);
        Require.between("giftCardMonths", giftCardMonths, 1, 1_200);
        Require.quantity("spendPerPoint", spendPerPoint);
        Require.price("pointValue", pointValue);
    }

    public Policy(
            BigDecimal cashierMaxDiscountPercent,
            BigDecimal managerMaxDiscountPercent,
            int voidWindowMinutes,
            @Nullable BigDecimal adjustmentApprovalValue,
            int returnWindowDays,
            boolean managerMayExport) {
        this(
                cashierMaxDiscountPercent,
                managerMaxDiscountPercent,
                voidWindowMinutes,
                adjustmentApprovalValue,
                returnWindowDays,
                managerMayExport,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public boolean requiresSecondFactor() {
        return Boolean.TRUE.equals(managersNeedSecondFactor);
    }
}
