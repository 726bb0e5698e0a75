package flux.sales.bills;

import static java.util.Objects.requireNonNull;

import flux.protocol.access.Role;
import flux.protocol.changes.Branch;
import flux.protocol.money.Discount;
import flux.protocol.money.Money;
import flux.protocol.money.Pricing;
import flux.protocol.policy.DiscountPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Findings;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Holds every way of charging less to the discount limits: a discount, a typed price, a label that does not fit, tax
 * that was left off, paying less than is due, and what rounding takes off an item that is rung up in many lines.
 */
record DiscountRule(Branch branch, BigDecimal paid, BigDecimal due) {
    private static final Money FINE = new Money(8);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** What rounding may take off one item of a bill, beyond the limit. A few weighings of it lose no more. */
    private static final int COINS_OF_ROUNDING = 5;

    void judge(List<ListedLine> lines, @Nullable Discount billDiscount, Findings findings) {
        var policy = branch.policy();
        var needs = DiscountPolicy.needs(
                policy, lines.stream().map(this::beforeRounding).toList(), billDiscount);
        var byItem = lines.stream()
                .collect(Collectors.groupingBy(listed -> listed.line().itemId()))
                .values();
        if (byItem.size() < lines.size()) {
            needs = needs.orHigher(DiscountPolicy.needs(
                    policy, byItem.stream().map(this::afterRounding).toList(), billDiscount));
        }
        if (needs != Role.CASHIER) {
            var limit =
                    needs == Role.SUPER_ADMIN ? policy.managerMaxDiscountPercent() : policy.cashierMaxDiscountPercent();
            findings.needs(needs, ReasonCode.DISCOUNT_OVER_LIMIT.with(Money.plain(limit)));
        }
    }

    private DiscountPolicy.Line beforeRounding(ListedLine listed) {
        var line = listed.line();
        var charged = listed.isTrueToLabel()
                ? line.unitPrice()
                : FINE.proportion(requireNonNull(line.gross()), BigDecimal.ONE, line.quantity());
        if (line.savings() == null) {
            return new DiscountPolicy.Line(line.quantity(), fullPrice(listed), asPaid(charged), line.discount());
        }
        var gross = line.forPricing().grossIn(branch.money());
        return new DiscountPolicy.Line(
                BigDecimal.ONE,
                worthAfterOffers(listed, charged),
                asPaid(gross.subtract(line.saved())),
                line.discount());
    }

    /** All the lines of one item as a single one, at what they really came to. */
    private DiscountPolicy.Line afterRounding(List<ListedLine> lines) {
        if (lines.size() == 1) {
            return beforeRounding(lines.get(0));
        }
        var rounded = Pricing.price(
                branch.money(),
                true,
                lines.stream()
                        .map(listed -> listed.line().taxedBy(null).forPricing())
                        .toList(),
                null);
        var allowance = BigDecimal.valueOf(COINS_OF_ROUNDING, branch.currencyDigits());
        var worth = Money.sum(
                lines, listed -> worthAfterOffers(listed, listed.line().unitPrice()));
        return new DiscountPolicy.Line(
                BigDecimal.ONE, worth, asPaid(rounded.total()).add(allowance), null);
    }

    /** What the limits are measured from. A saving counts in proportion, so that a typed price gains nothing by it. */
    private BigDecimal worthAfterOffers(ListedLine listed, BigDecimal charged) {
        var line = listed.line();
        return line.savings() == null || charged.signum() == 0
                ? line.quantity().multiply(fullPrice(listed))
                : FINE.proportion(
                        line.forPricing().grossIn(branch.money()).subtract(listed.saved()), fullPrice(listed), charged);
    }

    /** The list price, raised by any tax that the customer should have paid and did not. */
    private BigDecimal fullPrice(ListedLine listed) {
        var charged = listed.line().chargedRate();
        boolean lowersThePrice = !branch.pricesIncludeTax() || listed.line().taxes() != null;
        return !lowersThePrice || charged.compareTo(listed.taxRate()) >= 0
                ? listed.listPrice()
                : FINE.proportion(listed.listPrice(), HUNDRED.add(listed.taxRate()), HUNDRED.add(charged));
    }

    private BigDecimal asPaid(BigDecimal charged) {
        return paid.compareTo(due) < 0 ? FINE.proportion(charged, paid, due) : charged;
    }
}
