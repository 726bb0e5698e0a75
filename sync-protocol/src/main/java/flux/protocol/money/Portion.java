package flux.protocol.money;

import java.math.BigDecimal;

/** Some units of a sale's line, with their part of its total and its tax. */
public record Portion(BigDecimal quantity, BigDecimal total, BigDecimal tax) {

    /** The refund for more units of this line: in proportion, and the last unit takes the remainder. */
    public Portion refund(Money money, Portion alreadyRefunded, BigDecimal units) {
        var totalLeft = total.subtract(alreadyRefunded.total);
        var taxLeft = tax.subtract(alreadyRefunded.tax);
        if (alreadyRefunded.quantity.add(units).compareTo(quantity) >= 0) {
            return new Portion(units, totalLeft, taxLeft);
        }
        return new Portion(
                units,
                money.proportion(total, units, quantity).min(totalLeft),
                money.proportion(tax, units, quantity).min(taxLeft));
    }

    public Portion plus(Portion other) {
        return new Portion(quantity.add(other.quantity), total.add(other.total), tax.add(other.tax));
    }
}
