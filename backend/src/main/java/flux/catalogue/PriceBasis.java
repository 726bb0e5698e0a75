package flux.catalogue;

import flux.protocol.changes.Branch;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries prices between two branches of one currency, so that the customer pays the same at both. */
public record PriceBasis(boolean fromIncludesTax, Branch to) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** There is none between two currencies. */
    public static Optional<PriceBasis> between(Branch from, Branch to) {
        return from.currency().equals(to.currency())
                ? Optional.of(new PriceBasis(from.pricesIncludeTax(), to))
                : Optional.empty();
    }

    public boolean converts() {
        return fromIncludesTax != to.pricesIncludeTax();
    }

    public @Nullable BigDecimal carry(@Nullable BigDecimal price, ItemTax tax) {
        if (price == null || !converts()) {
            return price;
        }
        return fromIncludesTax ? withoutTax(price, tax) : withTax(price, tax);
    }

    public Item carry(Item item, ItemTax tax) {
        var packs = item.packs().stream()
                .map(pack -> new Pack(
                        pack.name(), pack.size(), carry(pack.price(), tax.onPackOf(pack.size())), pack.barcode()));
        return item.priced(carry(item.price(), tax), tax.rate()).packed(packs.toList());
    }

    /** Whether either price could have been carried from the other. Rounding makes the two ways differ. */
    public boolean agree(@Nullable BigDecimal from, @Nullable BigDecimal there, ItemTax tax) {
        if (from == null || there == null) {
            return from == null && there == null;
        }
        if (!converts()) {
            return from.compareTo(there) == 0;
        }
        var gross = fromIncludesTax ? from : there;
        var net = fromIncludesTax ? there : from;
        return withTax(net, tax).compareTo(gross) == 0 || withoutTax(gross, tax).compareTo(net) == 0;
    }

    private BigDecimal withoutTax(BigDecimal price, ItemTax tax) {
        var lessDuty = price.subtract(tax.duty()).max(BigDecimal.ZERO);
        return to.money().price(new Money(4).proportion(lessDuty, HUNDRED, HUNDRED.add(tax.rate())));
    }

    private BigDecimal withTax(BigDecimal price, ItemTax tax) {
        var money = new Money(Math.max(to.money().digits(), Money.plain(price).scale()));
        var taxed = price.multiply(HUNDRED.add(tax.rate())).movePointLeft(2);
        return to.money().price(money.round(taxed.add(tax.duty())));
    }
}
