package flux.imports.deliveries;

import static java.math.BigDecimal.ZERO;

import flux.imports.rows.Tally;
import flux.protocol.Limits;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line as its file has it. One that takes money off has a negative quantity and amount.
 *
 * @param amount before tax, and after the line's own allowances and charges; a delivery note may give none
 * @param ownCode what the supplier says that the shop calls it
 */
record StatedLine(
        String name,
        BigDecimal quantity,
        @Nullable BigDecimal amount,
        String code,
        String barcode,
        String ownCode,
        String batchNo,
        @Nullable LocalDate expiresOn) {
    private static final int USUAL_PLACES = 4;
    private static final int MOST_PLACES = 10;
    private static final Money CENTS = new Money(2);
    private static final int HASH_ROOM = 9;

    StatedLine {
        name = Tally.cut(
                Stream.of(name, code, barcode)
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse("?"),
                Limits.NAME_LENGTH);
        // Some write a rebate as a negative price, and others as a negative quantity.
        if (amount != null && amount.signum() != 0 && amount.signum() != quantity.signum()) {
            quantity = quantity.signum() == 0 ? BigDecimal.valueOf(amount.signum()) : quantity.negate();
        }
    }

    /** To four places, or as many more as it takes for the quantity to come to the amount. */
    @Nullable
    BigDecimal unitCost() {
        if (amount == null) {
            return null;
        }
        var cost = quantity.signum() == 0 ? ZERO : new Money(USUAL_PLACES).proportion(amount, BigDecimal.ONE, quantity);
        for (int places = USUAL_PLACES + 1;
                places <= MOST_PLACES && CENTS.round(cost.multiply(quantity)).compareTo(CENTS.round(amount)) != 0;
                places++) {
            cost = new Money(places).proportion(amount, BigDecimal.ONE, quantity);
        }
        return cost;
    }

    /** What a match is remembered by. A long one keeps a hash of what is cut off, so that two never become one. */
    String key() {
        var key = !code.isEmpty() ? code : !barcode.isEmpty() ? barcode : name;
        return key.length() <= Limits.CODE_LENGTH
                ? key
                : key.substring(0, key.offsetByCodePoints(Limits.CODE_LENGTH - HASH_ROOM, -1)) + "~"
                        + Integer.toHexString(key.hashCode());
    }
}
