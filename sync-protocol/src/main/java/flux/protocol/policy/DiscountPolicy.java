package flux.protocol.policy;

import static java.math.BigDecimal.ZERO;

import flux.protocol.access.Role;
import flux.protocol.money.Discount;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Limits each line's whole reduction from its list price: typed price, line discount and bill discount together. */
public final class DiscountPolicy {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public record Line(
            BigDecimal quantity,
            BigDecimal listPrice,
            BigDecimal unitPrice,
            @Nullable Discount discount) {
        BigDecimal net() {
            var gross = quantity.multiply(unitPrice);
            return discount == null
                    ? gross
                    : gross.subtract(discount.off(gross)).max(ZERO);
        }
    }

    private DiscountPolicy() {}

    /** The least role that may give this bill's discounts. */
    public static Role needs(Policy policy, List<Line> lines, @Nullable Discount billDiscount) {
        if (within(policy.cashierMaxDiscountPercent(), lines, billDiscount)) {
            return Role.CASHIER;
        }
        return within(policy.managerMaxDiscountPercent(), lines, billDiscount) ? Role.STORE_MANAGER : Role.SUPER_ADMIN;
    }

    /** The most that a role may take off, as a percentage. */
    public static BigDecimal limitOf(Policy policy, Role role) {
        return switch (role) {
            case SUPER_ADMIN -> HUNDRED;
            case STORE_MANAGER -> policy.managerMaxDiscountPercent().max(policy.cashierMaxDiscountPercent());
            case CASHIER, AUDITOR -> policy.cashierMaxDiscountPercent();
        };
    }

    /** Cross-multiplied, so that nothing is divided or rounded before the comparison. */
    private static boolean within(BigDecimal maxPercent, List<Line> lines, @Nullable Discount billDiscount) {
        var subtotal = Money.sum(lines, Line::net);
        var before = subtotal.signum() == 0 ? BigDecimal.ONE : subtotal;
        var after = billDiscount == null
                ? before
                : before.subtract(billDiscount.off(before)).max(ZERO);
        var keptPercent = HUNDRED.subtract(maxPercent);
        return lines.stream().allMatch(line -> {
            var charged = line.net().multiply(after).multiply(HUNDRED);
            var least =
                    line.quantity().multiply(line.listPrice()).multiply(before).multiply(keptPercent);
            return charged.compareTo(least) >= 0;
        });
    }
}
