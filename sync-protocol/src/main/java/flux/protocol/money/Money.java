package flux.protocol.money;

import static java.math.BigDecimal.ZERO;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one place that rounds: to a currency's digits, halves away from zero. */
public record Money(int digits) {
    public static Money of(String currencyCode) {
        return new Money(Currency.getInstance(currencyCode).getDefaultFractionDigits());
    }

    public static <T> BigDecimal sum(Collection<T> things, Function<T, BigDecimal> amount) {
        var sum = ZERO;
        for (var thing : things) {
            sum = sum.add(amount.apply(thing));
        }
        return sum;
    }

    /** A quantity or rate without trailing zeros. */
    public static BigDecimal plain(BigDecimal value) {
        var stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public BigDecimal zero() {
        return ZERO.setScale(digits);
    }

    public BigDecimal round(BigDecimal value) {
        return value.setScale(digits, RoundingMode.HALF_UP);
    }

    public BigDecimal roundDown(BigDecimal value) {
        return value.setScale(digits, RoundingMode.DOWN);
    }

    /** An amount that came from outside, which must already fit the currency. */
    public BigDecimal exact(String field, BigDecimal amount) {
        Require.places(field, amount, digits);
        return round(amount);
    }

    /** A price with at least the currency's digits, and more only where they matter. */
    public BigDecimal price(BigDecimal price) {
        var plain = plain(price);
        return plain.scale() < digits ? round(plain) : plain;
    }

    /** {@code amount × part ÷ whole}, rounded once. */
    public BigDecimal proportion(BigDecimal amount, BigDecimal part, BigDecimal whole) {
        return amount.multiply(part).divide(whole, digits, RoundingMode.HALF_UP);
    }

    /** What to add to a cash amount so that it can be paid in the smallest coin. */
    public BigDecimal cashRounding(BigDecimal cashDue, @Nullable BigDecimal step) {
        if (step == null || step.signum() == 0) {
            return zero();
        }
        return round(
                cashDue.divide(step, 0, RoundingMode.HALF_UP).multiply(step).subtract(cashDue));
    }

    /** Shares an amount by largest remainder; the earlier weight wins a tie. */
    public List<BigDecimal> share(BigDecimal amount, List<BigDecimal> weights) {
        if (amount.signum() == 0) {
            return Collections.nCopies(weights.size(), zero());
        }
        var whole = sum(weights, weight -> weight);
        var shares = new ArrayList<BigDecimal>();
        var remainders = new ArrayList<BigDecimal>();
        for (var weight : weights) {
            var scaled = amount.multiply(weight);
            var share = scaled.divide(whole, digits, RoundingMode.DOWN);
            shares.add(share);
            remainders.add(scaled.subtract(share.multiply(whole)));
        }
        var coin = BigDecimal.ONE.movePointLeft(digits);
        var coinsLeft = amount.subtract(sum(shares, share -> share)).movePointRight(digits);
        IntStream.range(0, weights.size())
                .boxed()
                .sorted(Comparator.comparing(remainders::get, Comparator.reverseOrder()))
                .limit(coinsLeft.longValueExact())
                .forEach(index -> shares.set(index, shares.get(index).add(coin)));
        return shares;
    }
}
