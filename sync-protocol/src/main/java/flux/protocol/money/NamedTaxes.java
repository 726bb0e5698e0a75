package flux.protocol.money;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import flux.protocol.TypedWords;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Taxes the lines of a bill that name their taxes. Each tax is rounded once on the whole bill, then shared. */
final class NamedTaxes {
    /** Taking tax out of a price divides, and only that is inexact. It is done far finer than its sums are read. */
    private static final Money FINEST = new Money(24);

    private static final Money FINE = new Money(12);

    record Taxed(List<TaxAmount> taxes, BigDecimal total) {}

    private record Pool(
            String name,
            @Nullable BigDecimal percent,
            @Nullable BigDecimal perUnit) {
        static Pool of(Tax tax) {
            return new Pool(TypedWords.key(tax.name()), tax.percent(), tax.perUnit());
        }
    }

    /** One tax on one line: exact until its pool is rounded. */
    private static final class Part {
        BigDecimal amount;

        Part(BigDecimal amount) {
            this.amount = amount;
        }
    }

    private final Money money;
    private final boolean included;
    private final Map<Pool, List<Part>> charges = new HashMap<>();
    private final Map<Pool, List<Part>> reliefs = new HashMap<>();

    NamedTaxes(Money money, boolean pricesIncludeTax) {
        this.money = money;
        this.included = pricesIncludeTax;
    }

    /** Adds a line that comes to {@code net} after its discounts. Its answer holds once {@link #round} has run. */
    Supplier<Taxed> add(List<Tax> taxes, BigDecimal net, BigDecimal units) {
        var inFull = Tax.forCustomer(taxes, null);
        var perUnit = included ? withinPrice(inFull, ZERO, units) : ZERO;
        // No discount reaches what is owed on each unit.
        var price = net.max(money.round(perUnit));
        var base = included
                ? FINEST.proportion(price.subtract(perUnit).max(ZERO), ONE, ONE.add(withinPrice(inFull, ONE, ZERO)))
                : price;
        var charged = Tax.chargedOn(taxes, base, units);
        var full = Tax.chargedOn(inFull, base, units);
        var parts = new ArrayList<Supplier<TaxAmount>>();
        for (int index = 0; index < taxes.size(); index++) {
            var tax = taxes.get(index);
            var charge = join(charges, tax, charged.get(index));
            var relief = join(reliefs, tax, isWithinPrice(tax) ? full.get(index).subtract(charged.get(index)) : ZERO);
            parts.add(() -> new TaxAmount(tax, charge.amount, relief.amount.signum() == 0 ? null : relief.amount));
        }
        return () -> taxed(price, parts.stream().map(Supplier::get).toList());
    }

    void round() {
        charges.values().forEach(this::round);
        reliefs.values().forEach(this::round);
    }

    private void round(List<Part> pool) {
        var exact = pool.stream().map(part -> part.amount).toList();
        var rounded = money.round(FINE.round(Money.sum(exact, amount -> amount)));
        var shares = money.share(rounded, exact.stream().map(FINE::round).toList());
        for (int index = 0; index < pool.size(); index++) {
            pool.get(index).amount = shares.get(index);
        }
    }

    private Taxed taxed(BigDecimal price, List<TaxAmount> taxes) {
        var added = Money.sum(taxes, part -> isWithinPrice(part.tax()) ? ZERO : part.amount());
        var relieved = price.subtract(Money.sum(taxes, TaxAmount::reliefOrZero)).max(money.zero());
        return new Taxed(taxes, relieved.add(added));
    }

    private boolean isWithinPrice(Tax tax) {
        return included && !tax.isOnTop();
    }

    private BigDecimal withinPrice(List<Tax> taxes, BigDecimal base, BigDecimal units) {
        return Money.sum(
                Tax.chargedOn(taxes.stream().filter(this::isWithinPrice).toList(), base, units), amount -> amount);
    }

    private static Part join(Map<Pool, List<Part>> pools, Tax tax, BigDecimal amount) {
        var part = new Part(amount);
        pools.computeIfAbsent(Pool.of(tax), pool -> new ArrayList<>()).add(part);
        return part;
    }
}
