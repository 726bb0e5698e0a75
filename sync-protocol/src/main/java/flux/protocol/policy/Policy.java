package flux.protocol.policy;

import flux.protocol.Require;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A branch's limits, set by the Owner. With no {@code adjustmentApprovalValue}, managers adjust freely. */
public record Policy(
        BigDecimal cashierMaxDiscountPercent,
        BigDecimal managerMaxDiscountPercent,
        int voidWindowMinutes,
        @Nullable BigDecimal adjustmentApprovalValue,
        int returnWindowDays,
        boolean managerMayExport) {

    public static final Policy DEFAULT = new Policy(BigDecimal.TEN, BigDecimal.valueOf(50), 1440, null, 30, true);

    public Policy {
        Require.percent("cashierMaxDiscountPercent", cashierMaxDiscountPercent);
        Require.percent("managerMaxDiscountPercent", managerMaxDiscountPercent);
        Require.between("voidWindowMinutes", voidWindowMinutes, 0, 5_256_000);
        Require.amount("adjustmentApprovalValue", adjustmentApprovalValue);
        Require.between("returnWindowDays", returnWindowDays, 0, 3_650);
    }
}
