package flux.protocol.money;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line's part of one named tax.
 *
 * @param relief what came off a price that includes tax, because the customer is exempt
 */
public record TaxAmount(
        Tax tax, BigDecimal amount, @Nullable BigDecimal relief) {

    /** A line's taxes by name. One that was charged at the combined rate of a {@code group} shares that among its percentages. */
    public static @Nullable List<TaxAmount> of(Money money, Pricing.LineAmounts line, @Nullable List<Tax> group) {
        var percentages = requireNonNullElse(group, List.<Tax>of()).stream()
                .filter(each -> each.percent() != null)
                .toList();
        if (percentages.isEmpty()) {
            return line.taxes();
        }
        var shares = money.share(line.tax(), Tax.chargedOn(percentages, BigDecimal.ONE, ZERO));
        return IntStream.range(0, shares.size())
                .mapToObj(index -> new TaxAmount(percentages.get(index), shares.get(index), null))
                .toList();
    }

    /** Each tax's part of a refund of {@code tax}, when {@code refundedBefore} of the line's tax has gone back already. */
    public static List<TaxAmount> refunded(
            Money money, List<TaxAmount> sold, BigDecimal refundedBefore, BigDecimal tax) {
        var before = partsOf(money, sold, refundedBefore);
        var after = partsOf(money, sold, refundedBefore.add(tax));
        return sold.stream()
                .map(each ->
                        new TaxAmount(each.tax, requireNonNull(after.get(each)).subtract(before.get(each)), null))
                .toList();
    }

    /** Taken off one at a time, deposits first, so that no tax's part ever shrinks as more is refunded. */
    private static Map<TaxAmount, BigDecimal> partsOf(Money money, List<TaxAmount> sold, BigDecimal refunded) {
        var parts = new HashMap<TaxAmount, BigDecimal>();
        var toShare = refunded;
        var whole = Money.sum(sold, TaxAmount::amount);
        for (var each : sold.stream()
                .sorted(Comparator.comparing(part -> part.tax.perUnit() == null))
                .toList()) {
            var part = whole.signum() == 0 ? money.zero() : money.proportion(toShare, each.amount, whole);
            parts.put(each, part);
            toShare = toShare.subtract(part);
            whole = whole.subtract(each.amount);
        }
        return parts;
    }

    public BigDecimal reliefOrZero() {
        return requireNonNullElse(relief, ZERO);
    }
}
