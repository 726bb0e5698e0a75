package flux.dashboard;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The totals of "Sales by day", and of "Margin by item" for whoever may read that.
 *
 * @param net {@code sales} less {@code returns}
 * @param saving what offers took off the sales, apart from {@code discount}
 * @param average of the sales, if there were any
 */
public record Takings(
        long count,
        BigDecimal sales,
        BigDecimal returns,
        BigDecimal net,
        BigDecimal saving,
        BigDecimal discount,
        @Nullable BigDecimal average,
        Dashboard.@Nullable Margin margin) {

    static Takings of(
            Money money,
            long count,
            BigDecimal sales,
            BigDecimal returns,
            BigDecimal saving,
            BigDecimal discount,
            Dashboard.@Nullable Margin margin) {
        var average = count == 0 ? null : money.proportion(sales, BigDecimal.ONE, BigDecimal.valueOf(count));
        return new Takings(
                count,
                money.round(sales),
                money.round(returns),
                money.round(sales.subtract(returns)),
                money.round(saving),
                money.round(discount),
                average,
                margin);
    }

    static Takings sum(Money money, List<Takings> all) {
        return of(
                money,
                all.stream().mapToLong(Takings::count).sum(),
                Money.sum(all, Takings::sales),
                Money.sum(all, Takings::returns),
                Money.sum(all, Takings::saving),
                Money.sum(all, Takings::discount),
                all.stream()
                        .map(Takings::margin)
                        .filter(Objects::nonNull)
                        .reduce(Dashboard.Margin::plus)
                        .orElse(null));
    }
}
