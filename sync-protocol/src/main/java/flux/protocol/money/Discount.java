package flux.protocol.money;

import static java.util.Objects.requireNonNull;

import flux.protocol.Require;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Either a percentage or an amount. */
public record Discount(
        @Nullable BigDecimal percent, @Nullable BigDecimal amount) {
    public Discount {
        Require.that((percent == null) != (amount == null), "discount", "must have either a percent or an amount");
        Require.percent("percent", percent);
        Require.amount("amount", amount);
    }

    /** The reduction before any rounding. */
    public BigDecimal off(BigDecimal base) {
        return amount != null ? amount : base.multiply(requireNonNull(percent)).movePointLeft(2);
    }
}
