package flux.protocol.money;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.TypedWords;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One named tax: a {@code percent}, or an amount {@code perUnit}.
 *
 * @param compound whether it is charged on the price plus the taxes before it
 * @param onTop for a deposit: it is added even to a price that includes tax, and no tax is charged on it
 * @param exempt on a bill only: this customer does not pay it
 */
public record Tax(
        String name,
        @Nullable BigDecimal percent,
        @Nullable BigDecimal perUnit,
        @Nullable Boolean compound,
        @Nullable Boolean onTop,
        @Nullable Boolean exempt) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public Tax {
        Require.name("name", name);
        Require.that((percent == null) != (perUnit == null), "percent", "or else perUnit must be given, but not both");
        Require.percent("percent", percent);
        Require.price("perUnit", perUnit);
        Require.that(perUnit != null || !Boolean.TRUE.equals(onTop), "onTop", "is only for an amount on each unit");
        // Spelt one way, so that the same tax is always equal to itself.
        name = name.strip();
        percent = percent == null ? null : Money.plain(percent);
        perUnit = perUnit == null ? null : Money.plain(perUnit);
        compound = (Boolean.TRUE.equals(compound) && percent != null) ? true : null;
        onTop = Boolean.TRUE.equals(onTop) ? true : null;
        exempt = Boolean.TRUE.equals(exempt) ? true : null;
    }

    public static Tax ofPercent(String name, BigDecimal percent) {
        return new Tax(name, percent, null, null, null, null);
    }

    public static void requireGroup(@Nullable List<Tax> taxes) {
        if (taxes != null) {
            Require.that(!taxes.isEmpty(), "taxes", "must not be empty");
            Require.size("taxes", taxes, Limits.TAXES_PER_GROUP);
            var names = taxes.stream().map(tax -> TypedWords.key(tax.name)).distinct();
            Require.that(names.count() == taxes.size(), "taxes", "must each have a different name");
        }
    }

    /** These taxes as a customer pays them who is exempt from the named ones. */
    public static List<Tax> forCustomer(List<Tax> taxes, @Nullable List<String> exemptFrom) {
        return taxes.stream()
                .map(tax -> new Tax(
                        tax.name,
                        tax.percent,
                        tax.perUnit,
                        tax.compound,
                        tax.onTop,
                        TypedWords.has(exemptFrom, tax.name)))
                .toList();
    }

    /** The one percentage that the charged ones come to, for whatever knows only a single rate. */
    public static BigDecimal combinedRate(List<Tax> taxes) {
        var share = Money.sum(chargedOn(taxes, ONE, ZERO), amount -> amount);
        return Money.plain(new Money(4).round(share.multiply(HUNDRED)).min(HUNDRED));
    }

    /** What each tax comes to, unrounded, on units that cost {@code base} before tax. */
    public static List<BigDecimal> chargedOn(List<Tax> taxes, BigDecimal base, BigDecimal units) {
        var amounts = new ArrayList<BigDecimal>();
        var soFar = base;
        for (var tax : taxes) {
            var amount = tax.isExempt() ? ZERO : tax.on(tax.compound == null ? base : soFar, units);
            amounts.add(amount);
            soFar = tax.isOnTop() ? soFar : soFar.add(amount);
        }
        return amounts;
    }

    public boolean isExempt() {
        return exempt != null;
    }

    public boolean isOnTop() {
        return onTop != null;
    }

    private BigDecimal on(BigDecimal base, BigDecimal units) {
        return percent != null ? base.multiply(percent).movePointLeft(2) : units.multiply(requireNonNull(perUnit));
    }
}
