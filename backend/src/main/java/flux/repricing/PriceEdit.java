package flux.repricing;

import static java.math.BigDecimal.ONE;

import flux.protocol.Require;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A new price: by a {@code percent} or an {@code amount}, which are negative for a cut, or {@code to} a figure. An
 * {@code ending} such as 0.99, or 0 for whole prices, moves the result to the nearest price that ends so.
 */
public record PriceEdit(
        @Nullable BigDecimal percent,
        @Nullable BigDecimal amount,
        @Nullable BigDecimal to,
        @Nullable BigDecimal ending) {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal STEEPEST_RISE = BigDecimal.valueOf(1_000);
    private static final BigDecimal FURTHEST_ENDING = new BigDecimal("0.1");

    public PriceEdit {
        long ways = Stream.of(percent, amount, to).filter(Objects::nonNull).count();
        Require.that(ways <= 1, "percent", "cannot go with amount or to: give one of the three");
        Require.that(ways == 1 || ending != null, "percent", "is needed, or else amount, to or ending");
        Require.that(to == null || ending == null, "ending", "cannot go with to");
        Require.places("percent", percent, 4);
        Require.that(
                percent == null || (percent.compareTo(HUNDRED.negate()) > 0 && percent.compareTo(STEEPEST_RISE) <= 0),
                "percent",
                "must be above -100 and at most 1000");
        Require.places("amount", amount, 4);
        Require.price("to", to);
        Require.amount("ending", ending);
    }

    /** The new price of this many units, which may be negative. It keeps the digits of one finer than the currency's. */
    BigDecimal of(BigDecimal price, BigDecimal units, Money money) {
        var exact = percent != null
                ? price.multiply(HUNDRED.add(percent)).movePointLeft(2)
                : amount == null ? price : price.add(amount.multiply(units));
        int digits = Math.max(
                money.price(price).scale(),
                amount == null ? 0 : Money.plain(amount).scale());
        var plain = new Money(digits).round(exact);
        return money.price(ending == null || plain.signum() <= 0 ? plain : ended(price, exact, plain, ending));
    }

    /** A price goes without its ending if that would turn the change round, swamp it, or make something free. */
    private static BigDecimal ended(BigDecimal old, BigDecimal exact, BigDecimal plain, BigDecimal ending) {
        var step = ONE;
        while (step.compareTo(ending) <= 0) {
            step = step.movePointRight(1);
        }
        var nearest = exact.subtract(ending)
                .divide(step, 0, RoundingMode.HALF_UP)
                .multiply(step)
                .add(ending);
        int direction = exact.compareTo(old);
        boolean turnsRound = nearest.compareTo(old) * direction < 0;
        boolean swamps = direction != 0 && nearest.subtract(exact).abs().compareTo(exact.multiply(FURTHEST_ENDING)) > 0;
        return turnsRound || swamps || nearest.signum() <= 0 ? plain : nearest;
    }
}
