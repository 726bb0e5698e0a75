package flux.protocol.money;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a bill's lines into amounts. The till runs the same steps, and both pass the money vectors. */
public final class Pricing {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal HALF_A_GRAM = new BigDecimal("0.0005");

    /**
     * {@code gross} is given only by a line from a price label. {@code saving} is what offers take off. With {@code taxes},
     * the {@code taxRate} does not count, and a tax on each unit is charged on every unit of a {@code packSize}.
     */
    public record Line(
            BigDecimal quantity,
            BigDecimal unitPrice,
            BigDecimal taxRate,
            @Nullable Discount discount,
            @Nullable BigDecimal gross,
            @Nullable BigDecimal saving,
            @Nullable List<Tax> taxes,
            @Nullable BigDecimal packSize) {

        public Line(
                BigDecimal quantity,
                BigDecimal unitPrice,
                BigDecimal taxRate,
                @Nullable Discount discount,
                @Nullable BigDecimal gross) {
            this(quantity, unitPrice, taxRate, discount, gross, null, null, null);
        }

        /** What it comes to before offers and discounts. */
        public BigDecimal grossIn(Money money) {
            return gross != null ? money.exact("gross", gross) : money.round(quantity.multiply(unitPrice));
        }

        BigDecimal afterOffers(Money money) {
            var left = saving == null ? grossIn(money) : grossIn(money).subtract(money.exact("savings", saving));
            Require.that(left.signum() >= 0, "savings", "must not be more than the line comes to");
            return left;
        }

        BigDecimal units() {
            return packSize == null ? quantity : quantity.multiply(packSize);
        }

        /** A label's quantity is its price divided by the unit price, so it is off by half a step at most. */
        public boolean grossIsPlausible() {
            return gross == null
                    || gross.subtract(quantity.multiply(unitPrice)).abs().compareTo(unitPrice.multiply(HALF_A_GRAM))
                            <= 0;
        }
    }

    /** {@code discount} includes the line's share of the bill discount, and no offer's saving. */
    public record LineAmounts(
            BigDecimal discount,
            BigDecimal tax,
            BigDecimal total,
            @Nullable List<TaxAmount> taxes) {

        public LineAmounts(BigDecimal discount, BigDecimal tax, BigDecimal total) {
            this(discount, tax, total, null);
        }
    }

    public record Totals(List<LineAmounts> lines, BigDecimal discount, BigDecimal tax, BigDecimal total) {}

    private Pricing() {}

    public static Totals price(
            Money money, boolean pricesIncludeTax, List<Line> lines, @Nullable Discount billDiscount) {
        var grosses = new ArrayList<BigDecimal>();
        var nets = new ArrayList<BigDecimal>();
        for (var line : lines) {
            var gross = line.afterOffers(money);
            grosses.add(gross);
            nets.add(gross.subtract(reduction(money, line.discount(), gross)));
        }
        var billShares = money.share(reduction(money, billDiscount, Money.sum(nets, net -> net)), nets);
        for (int index = 0; index < nets.size(); index++) {
            nets.set(index, nets.get(index).subtract(billShares.get(index)));
        }

        var atOneRate = taxes(money, pricesIncludeTax, lines, nets);
        var named = namedTaxes(money, pricesIncludeTax, lines, nets);
        var amounts = new ArrayList<LineAmounts>();
        for (int index = 0; index < nets.size(); index++) {
            var net = nets.get(index);
            var discount = grosses.get(index).subtract(net);
            var byName = named.get(index);
            if (byName == null) {
                var tax = atOneRate.get(index);
                amounts.add(new LineAmounts(discount, tax, pricesIncludeTax ? net : net.add(tax)));
            } else {
                var taxed = byName.get();
                amounts.add(new LineAmounts(
                        discount, Money.sum(taxed.taxes(), TaxAmount::amount), taxed.total(), taxed.taxes()));
            }
        }
        return new Totals(
                amounts,
                money.round(Money.sum(amounts, LineAmounts::discount)),
                money.round(Money.sum(amounts, LineAmounts::tax)),
                money.round(Money.sum(amounts, LineAmounts::total)));
    }

    private static BigDecimal reduction(Money money, @Nullable Discount discount, BigDecimal base) {
        if (discount == null) {
            return money.zero();
        }
        Require.places("discount", discount.amount(), money.digits());
        var reduction = money.round(discount.off(base));
        Require.that(reduction.compareTo(base) <= 0, "discount", "must not be more than what it is taken from");
        return reduction;
    }

    private static Map<Integer, Supplier<NamedTaxes.Taxed>> namedTaxes(
            Money money, boolean included, List<Line> lines, List<BigDecimal> nets) {
        var bill = new NamedTaxes(money, included);
        var byIndex = new HashMap<Integer, Supplier<NamedTaxes.Taxed>>();
        for (int index = 0; index < lines.size(); index++) {
            var line = lines.get(index);
            if (line.taxes() != null) {
                byIndex.put(index, bill.add(line.taxes(), nets.get(index), line.units()));
            }
        }
        bill.round();
        return byIndex;
    }

    /** Tax is rounded once per rate, as EN 16931 does, and then shared among that rate's lines. */
    private static List<BigDecimal> taxes(Money money, boolean included, List<Line> lines, List<BigDecimal> nets) {
        var indexesByRate = new TreeMap<BigDecimal, List<Integer>>();
        for (int index = 0; index < lines.size(); index++) {
            if (lines.get(index).taxes() == null) {
                indexesByRate
                        .computeIfAbsent(lines.get(index).taxRate(), rate -> new ArrayList<>())
                        .add(index);
            }
        }
        var taxes = new ArrayList<>(Collections.nCopies(lines.size(), money.zero()));
        indexesByRate.forEach((rate, indexes) -> {
            var weights = indexes.stream().map(nets::get).toList();
            var tax = money.proportion(Money.sum(weights, net -> net), rate, included ? HUNDRED.add(rate) : HUNDRED);
            var shares = money.share(tax, weights);
            for (int position = 0; position < indexes.size(); position++) {
                taxes.set(indexes.get(position), shares.get(position));
            }
        });
        return taxes;
    }
}
