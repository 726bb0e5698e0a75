package flux.protocol.policy;

import flux.protocol.access.Role;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;

/** Who may change stock with no sale or delivery behind it. */
public final class AdjustmentPolicy {
    private AdjustmentPolicy() {}

    /** Gains and losses are added without sign, so one cannot hide the other. */
    public static Role needs(Policy policy, List<BigDecimal> valuesAtCost) {
        var threshold = policy.adjustmentApprovalValue();
        var over = threshold != null && Money.sum(valuesAtCost, BigDecimal::abs).compareTo(threshold) > 0;
        return over ? Role.SUPER_ADMIN : Role.STORE_MANAGER;
    }
}
