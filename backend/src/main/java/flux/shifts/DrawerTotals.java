package flux.shifts;

import static java.math.BigDecimal.ZERO;

import flux.platform.json.TextValues;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One shift's money, set against what was counted. */
record DrawerTotals(Money money, List<DrawerMoney.Sum> sums, List<Payment> counts) {

    /** Gift cards, points, and goods that paid for other goods are no money, and are left out. */
    List<ShiftReports.MethodTotals> byMethod() {
        return Stream.of(PaymentMethod.values())
                .map(method ->
                        totals(method, null, way -> !Payment.EXCHANGE.equals(way) && !Payment.isStoredValue(way)))
                .toList();
    }

    List<ShiftReports.MethodTotals> byWay() {
        var ways = Stream.concat(
                        sums.stream().map(DrawerMoney.Sum::way), counts.stream().map(Payment::way))
                .filter(Objects::nonNull)
                .distinct()
                .sorted();
        return Stream.concat(
                        Stream.of(PaymentMethod.values()).map(method -> totals(method, null, Objects::isNull)),
                        ways.map(way -> totals(PaymentMethod.OTHER, way, way::equals)))
                .toList();
    }

    private ShiftReports.MethodTotals totals(
            PaymentMethod method, @Nullable String way, Predicate<@Nullable String> hasWay) {
        var own = sums.stream()
                .filter(sum -> sum.method() == method && hasWay.test(sum.way()))
                .toList();
        Function<String, BigDecimal> from =
                source -> money.round(Money.sum(own, sum -> sum.source().equals(source) ? sum.amount() : ZERO));
        var ofKind = from.<DrawerBook.MoneyKind>compose(TextValues::nameOf);
        var expected = money.round(Money.sum(own, DrawerMoney.Sum::amount));
        var ownCounts = counts.stream()
                .filter(count -> count.method() == method && hasWay.test(count.way()))
                .toList();
        var counted = ownCounts.isEmpty() ? null : money.round(Money.sum(ownCounts, Payment::amount));
        return new ShiftReports.MethodTotals(
                method,
                way,
                ofKind.apply(DrawerBook.MoneyKind.SALE),
                ofKind.apply(DrawerBook.MoneyKind.VOID).add(ofKind.apply(DrawerBook.MoneyKind.RETURN)),
                ofKind.apply(DrawerBook.MoneyKind.ACCOUNT_PAYMENT),
                ofKind.apply(DrawerBook.MoneyKind.CASH_MOVEMENT)
                        .add(ofKind.apply(DrawerBook.MoneyKind.SUPPLIER_PAYMENT)),
                ofKind.apply(DrawerBook.MoneyKind.DECLINED),
                from.apply(DrawerMoney.HELD),
                expected,
                counted,
                counted == null ? null : counted.subtract(expected));
    }
}
