package flux.inventory.movements;

import flux.protocol.money.Money;
import java.math.BigDecimal;

/** Stock is valued far more finely than any currency, so that cheap units keep their cost and roundings never add up. */
public final class Values {
    private static final Money FINE = new Money(8);
    private static final Money VALUE_SPELLING = new Money(4);
    private static final Money COST_SPELLING = new Money(6);

    private Values() {}

    /** The part of a value that some of its units carry. All of them carry all of it. */
    public static BigDecimal partOf(BigDecimal value, BigDecimal units, BigDecimal allUnits) {
        return FINE.proportion(value, units, allUnits);
    }

    public static BigDecimal of(BigDecimal units, BigDecimal unitCost) {
        return FINE.round(units.multiply(unitCost));
    }

    public static BigDecimal perUnit(BigDecimal value, BigDecimal units) {
        return COST_SPELLING.price(partOf(value, BigDecimal.ONE, units));
    }

    /** With four places, and more only where they matter. */
    public static BigDecimal tidy(BigDecimal value) {
        return VALUE_SPELLING.price(value);
    }
}
