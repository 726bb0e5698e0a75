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

    public @Nullable BigDecimal carry(@Nullable BigDecimal price, BigDecimal taxRate) {
        if (price == null || !converts()) {
            return price;
        }
        return fromIncludesTax ? withoutTax(price, taxRate) : withTax(price, taxRate);
    }

    public Item carry(Item item) {
        var packs = item.packs().stream()
                .map(pack -> new Pack(pack.name(), pack.size(), carry(pack.price(), item.taxRate()), pack.barcode()));
        return item.priced(carry(item.price(), item.taxRate()), item.taxRate()).packed(packs.toList());
    }

    /** Whether either price could have been carried from the other. Rounding makes the two ways differ. */
    public boolean agree(@Nullable BigDecimal from, @Nullable BigDecimal there, BigDecimal taxRate) {
        if (from == null || there == null) {
            return from == null && there == null;
        }
        if (!converts()) {
            return from.compareTo(there) == 0;
        }
        var gross = fromIncludesTax ? from : there;
        var net = fromIncludesTax ? there : from;
        return withTax(net, taxRate).compareTo(gross) == 0
                || withoutTax(gross, taxRate).compareTo(net) == 0;
    }

    private BigDecimal withoutTax(BigDecimal price, BigDecimal taxRate) {
        return to.money().price(new Money(4).proportion(price, HUNDRED, HUNDRED.add(taxRate)));
    }

    private BigDecimal withTax(BigDecimal price, BigDecimal taxRate) {
        var money = new Money(Math.max(to.money().digits(), Money.plain(price).scale()));
        return to.money().price(money.proportion(price, HUNDRED.add(taxRate), HUNDRED));
    }
}
