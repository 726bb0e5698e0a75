package flux.protocol.policy;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Whether a customer may take more on account without an override. */
public final class CreditPolicy {
    public enum Standing {
        WITHIN_LIMIT,
        OVER_LIMIT,
        OVERDUE
    }

    private CreditPolicy() {}

    /** A {@code limit} of zero means no credit; none means no limit. */
    public static Standing standing(
            @Nullable BigDecimal limit,
            BigDecimal balance,
            @Nullable LocalDate oldestDueOn,
            BigDecimal credit,
            LocalDate today) {
        if (credit.signum() == 0) {
            return Standing.WITHIN_LIMIT;
        }
        if (limit != null && balance.add(credit).compareTo(limit) > 0) {
            return Standing.OVER_LIMIT;
        }
        return oldestDueOn != null && oldestDueOn.isBefore(today) ? Standing.OVERDUE : Standing.WITHIN_LIMIT;
    }
}
