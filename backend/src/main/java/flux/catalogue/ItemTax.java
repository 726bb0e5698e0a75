package flux.catalogue;

import static java.math.BigDecimal.ZERO;

import flux.platform.NameKey;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Money;
import flux.protocol.money.Tax;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How an item is taxed, in words that every branch knows.
 *
 * @param group the name of its tax group
 * @param duty what a price that includes tax holds for each unit, with any tax on that
 */
public record ItemTax(BigDecimal rate, @Nullable String group, BigDecimal duty) {
    public static ItemTax of(Item item, @Nullable TaxGroup group) {
        return at(Instant.now(), item, group);
    }

    public static ItemTax at(Instant time, Item item, @Nullable TaxGroup group) {
        if (group == null) {
            return new ItemTax(item.taxRate(), null, ZERO);
        }
        var taxes = group.taxesAt(time);
        var within = taxes.stream().filter(tax -> !tax.isOnTop()).toList();
        var duty = Money.sum(Tax.chargedOn(within, ZERO, BigDecimal.ONE), amount -> amount);
        return new ItemTax(Tax.combinedRate(taxes), group.name(), duty);
    }

    public ItemTax onPackOf(BigDecimal size) {
        return new ItemTax(rate, group, duty.multiply(size));
    }

    /** Groups of one name are the same, whatever each branch has put in its own. */
    public boolean isSameAs(ItemTax other) {
        if (group == null || other.group == null) {
            return group == null && other.group == null && rate.compareTo(other.rate) == 0;
        }
        return NameKey.of(group).equals(NameKey.of(other.group));
    }

    public boolean comesToTheSameAs(ItemTax other) {
        return rate.compareTo(other.rate) == 0 && duty.compareTo(other.duty) == 0;
    }
}
