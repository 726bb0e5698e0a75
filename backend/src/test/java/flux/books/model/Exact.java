package flux.books.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;

/** What {@link BigFraction} lacks. */
public final class Exact {
    private Exact() {}

    public static BigFraction exact(BigDecimal decimal) {
        return new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(BigInteger.TEN).pow(-decimal.scale()));
    }

    static BigFraction min(BigFraction first, BigFraction second) {
        return first.compareTo(second) <= 0 ? first : second;
    }

    static boolean isPositive(BigFraction number) {
        return number.getNumerator().signum() > 0;
    }
}
