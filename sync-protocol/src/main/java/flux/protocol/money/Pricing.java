package flux.protocol.money;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a bill's lines into amounts. The till runs the same steps, and both pass the money vectors. */
public final class Pricing {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal HALF_A_GRAM = new BigDecimal("0.0005");

    /** {@code gross} is given only by a line from a price label. */
    public record Line(
            BigDecimal quantity,
            BigDecimal unitPrice,
            BigDecimal taxRate,
            @Nullable Discount discount,
            @Nullable BigDecimal gross) {

        /** A label's quantity is its price divided by the unit price, so it is off by half a step at most. */
        public boolean grossIsPlausible() {
            return gross == null
                    || gross.subtract(quantity.multiply(unitPrice)).abs().compareTo(unitPrice.multiply(HALF_A_GRAM))
                            <= 0;
        }
    }

    /** {@code discount} includes the line's share of the bill discount. */
    public record LineAmounts(BigDecimal discount, BigDecimal tax, BigDecimal total) {}

    public record Totals(List<LineAmounts> lines, BigDecimal discount, BigDecimal tax, BigDecimal total) {}

    private Pricing() {}

    public static Totals price(
            Money money, boolean pricesIncludeTax, List<Line> lines, @Nullable Discount billDiscount) {
        var grosses = new ArrayList<BigDecimal>();
        var nets = new ArrayList<BigDecimal>();
        for (var line : lines) {
            var gross = line.gross() != null
                    ? money.exact("gross", line.gross())
                    : money.round(line.quantity().multiply(line.unitPrice()));
            grosses.add(gross);
            nets.add(gross.subtract(reduction(money, line.discount(), gross)));
        }
        var billShares = money.share(reduction(money, billDiscount, Money.sum(nets, net -> net)), nets);
        for (int index = 0; index < nets.size(); index++) {
            nets.set(index, nets.get(index).subtract(billShares.get(index)));
        }

        var taxes = taxes(money, pricesIncludeTax, lines, nets);
        var amounts = new ArrayList<LineAmounts>();
        for (int index = 0; index < nets.size(); index++) {
            var net = nets.get(index);
            var tax = taxes.get(index);
            amounts.add(new LineAmounts(grosses.get(index).subtract(net), tax, pricesIncludeTax ? net : net.add(tax)));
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

    /** Tax is rounded once per rate, as EN 16931 does, and then shared among that rate's lines. */
    private static List<BigDecimal> taxes(Money money, boolean included, List<Line> lines, List<BigDecimal> nets) {
        var indexesByRate = new TreeMap<BigDecimal, List<Integer>>();
        for (int index = 0; index < lines.size(); index++) {
            indexesByRate
                    .computeIfAbsent(lines.get(index).taxRate(), rate -> new ArrayList<>())
                    .add(index);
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
