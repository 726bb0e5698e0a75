package flux.limits;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;

/** What unremarked pieces have given away. Honest rounding is allowed two coins in all, and 2% of each piece. */
final class Leak {
    private static final BigDecimal TWO_COINS = new BigDecimal("0.10");
    private static final BigDecimal SHARE = new BigDecimal("0.02");

    private BigDecimal sum = ZERO;

    /** Whether this piece takes the sum past what rounding explains. */
    boolean overflowsWith(BigDecimal givenAway, BigDecimal worth) {
        var piece = givenAway.subtract(worth.multiply(SHARE)).max(ZERO);
        sum = sum.add(piece);
        return piece.signum() > 0 && Trial.exceeds(sum, TWO_COINS);
    }
}
