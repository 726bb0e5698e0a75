package flux.protocol.offers;

import static java.util.Objects.requireNonNull;

import flux.protocol.Require;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code price} for the rewarded units together, or an {@code amount} or a {@code percent} off them. With {@code cheapest}, they are that many of the cheapest. */
public record Reward(
        @Nullable BigDecimal price,
        @Nullable BigDecimal amount,
        @Nullable BigDecimal percent,
        @Nullable Integer cheapest) {
    public Reward {
        Require.that(
                Stream.of(price, amount, percent).filter(Objects::nonNull).count() == 1,
                "price",
                "or else amount or percent must be given, but only one of them");
        Require.amount("price", price);
        Require.amount("amount", amount);
        Require.percent("percent", percent);
    }

    /** What one use saves, given the price of each unit that its reward is on. */
    public BigDecimal savingOn(Money money, List<BigDecimal> unitPrices) {
        var rewarded = cheapest == null
                ? unitPrices
                : unitPrices.stream().sorted().limit(cheapest).toList();
        var worth = Money.sum(rewarded, each -> each);
        var off = price != null
                ? worth.subtract(price)
                : amount != null
                        ? amount
                        : worth.multiply(requireNonNull(percent)).movePointLeft(2);
        return money.round(off).min(money.roundDown(worth)).max(money.zero());
    }
}
