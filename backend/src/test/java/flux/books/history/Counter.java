package flux.books.history;

import flux.books.documents.Document.AccountPayment;
import flux.books.documents.Document.CashMove;
import flux.books.documents.Document.Return;
import flux.books.documents.Document.Sale;
import flux.books.documents.Document.Voiding;
import flux.books.documents.Line;
import flux.books.documents.Payment;
import flux.books.documents.Payment.Method;
import flux.books.documents.Stamp;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What happens at the tills. Nobody looks at the stock first, so many sales are short. */
final class Counter {
    /** {@code kept} is what the customer still has of each line. */
    private record Sold(Sale sale, List<BigDecimal> kept) {
        boolean isWhole() {
            return kept.equals(unitsOf(sale));
        }
    }

    private final Dice dice;
    private final List<Sold> latestFirst = new ArrayList<>();

    Counter(Dice dice) {
        this.dice = dice;
    }

    Optional<Sale> sell(Stamp stamp) {
        var lines = dice.someGoods().stream()
                .map(goods -> new Line(goods, dice.units(goods, 6)))
                .toList();
        var total = lines.stream().map(Line::price).reduce(BigDecimal.ZERO, BigDecimal::add);
        var sale = new Sale(
                stamp,
                lines,
                new Payment(
                        dice.pick(Story.CUSTOMERS),
                        dice.pick(List.of(Method.CASH, Method.CARD, Method.CREDIT)),
                        total));
        latestFirst.add(0, new Sold(sale, new ArrayList<>(unitsOf(sale))));
        return Optional.of(sale);
    }

    Optional<Voiding> voidSale(Stamp stamp) {
        var chosen = recentSale(stamp).filter(Sold::isWhole);
        chosen.ifPresent(latestFirst::remove);
        return chosen.map(sold -> new Voiding(stamp, sold.sale().stamp()));
    }

    Optional<Return> takeReturn(Stamp stamp) {
        return recentSale(stamp).flatMap(sold -> {
            int index = dice.between(0, sold.kept().size() - 1);
            var kept = sold.kept().get(index);
            if (kept.signum() == 0) {
                return Optional.empty();
            }
            var goods = sold.sale().lines().get(index).goods();
            var line = new Line(goods, dice.partOf(goods, kept));
            sold.kept().set(index, kept.subtract(line.units()));
            var paid = sold.sale().payment();
            var refund = new Payment(paid.customer(), dice.oneIn(3) ? Method.CASH : paid.method(), line.price());
            return Optional.of(new Return(stamp, sold.sale().stamp(), index, line, !dice.oneIn(3), refund));
        });
    }

    Optional<AccountPayment> takePayment(Stamp stamp) {
        var method = dice.oneIn(3) ? Method.CARD : Method.CASH;
        return Optional.of(new AccountPayment(stamp, new Payment(dice.pick(Story.CUSTOMERS), method, dice.money(50))));
    }

    Optional<CashMove> moveCash(Stamp stamp) {
        var amount = dice.money(30);
        return Optional.of(new CashMove(stamp, dice.oneIn(2) ? amount : amount.negate()));
    }

    private Optional<Sold> recentSale(Stamp stamp) {
        return dice.pickIfAny(latestFirst.stream()
                .filter(sold -> sold.sale().stamp().branch() == stamp.branch())
                .limit(6));
    }

    private static List<BigDecimal> unitsOf(Sale sale) {
        return sale.lines().stream().map(Line::units).toList();
    }
}
