package flux.sales.bills;

import flux.protocol.money.Money;
import flux.protocol.money.Tax;
import flux.protocol.offers.Saving;
import flux.protocol.operations.BillLine;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of a bill, with the price and the tax rate that the server holds it to.
 *
 * @param group the taxes that its single rate stands for
 * @param savings as much of what it claims as offers really give
 */
public record ListedLine(
        BillLine line,
        BigDecimal listPrice,
        BigDecimal taxRate,
        @Nullable List<Tax> group,
        List<Saving> savings) {
    ListedLine(BillLine line, BigDecimal listPrice, BigDecimal taxRate) {
        this(line, listPrice, taxRate, null, List.of());
    }

    ListedLine owing(BigDecimal rate) {
        return new ListedLine(line, listPrice, rate, group, savings);
    }

    ListedLine standingFor(@Nullable List<Tax> taxes) {
        return new ListedLine(line, listPrice, taxRate, taxes, savings);
    }

    ListedLine earning(List<Saving> earned) {
        return new ListedLine(line, listPrice, taxRate, group, earned);
    }

    public BigDecimal saved() {
        return Money.sum(savings, Saving::amount);
    }

    /** A label weighs loose goods. On a pack, its tolerance would grow with the pack. */
    boolean isTrueToLabel() {
        return line.gross() == null
                || (line.packSize() == null && line.forPricing().grossIsPlausible());
    }
}
