package flux.reports;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Works a figure out from the summed columns of a row, of a row that adds up several branches, or of the totals. */
@FunctionalInterface
public interface Formula {
    /** A column's sum by its key, or null if it is unknown. */
    @FunctionalInterface
    interface Sums {
        @Nullable
        BigDecimal of(String key);
    }

    @Nullable
    Object from(Sums sums);

    /** Fine enough for its column to round it as it would any other amount. */
    static Formula ratio(String amount, String per) {
        return sums -> divide(sums.of(amount), sums.of(per), 12);
    }

    /** To one decimal place. */
    static Formula perHundred(String part, String whole) {
        return sums -> {
            var amount = sums.of(part);
            return amount == null ? null : divide(new Money(6).round(amount).movePointRight(2), sums.of(whole), 1);
        };
    }

    private static @Nullable BigDecimal divide(@Nullable BigDecimal amount, @Nullable BigDecimal by, int places) {
        return amount == null || by == null || by.signum() == 0
                ? null
                : amount.divide(by, places, RoundingMode.HALF_UP);
    }
}
