package flux.bench;

import flux.protocol.reordering.Forecast;
import flux.protocol.reordering.Reorder;
import flux.protocol.reordering.ShelfDays;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What was wanted of one item on each day. It is on sale from its first sale on, and is tried from six weeks after that. */
final class PastSales {
    private static final int WEEK = 7;
    private static final int FORTNIGHT = 14;
    private static final int SIX_WEEKS = 42;

    record Guess(double flux, double average, double sold) {}

    record Trial(double wanted, double served, double averageStock) {}

    /** What a shop's ledger would hold of the item, on the morning of {@code today}. */
    final class Shop {
        private final double[] sold = new double[wanted.length];
        private final double[] moved = new double[wanted.length];
        private double onHand;
        private int today = firstDay;

        Forecast forecast() {
            var days = new ShelfDays(onHand);
            for (int day = Math.max(0, today - ShelfDays.LOOK_BACK_DAYS); day < today; day++) {
                days.move(today - day, moved[day]);
                days.sell(today - day, sold[day]);
            }
            // This morning's delivery.
            days.move(0, moved[today]);
            return Forecast.of(days);
        }

        double sixWeekAverage() {
            return Arrays.stream(sold, today - SIX_WEEKS, today).sum() / SIX_WEEKS;
        }

        private void receive(double units) {
            onHand += units;
            moved[today] += units;
        }

        /** What the shelf cannot serve is lost, and no ledger hears of it. */
        private void trade() {
            sold[today] = Math.min(onHand, wanted[today]);
            receive(-sold[today]);
            today++;
        }

        /** With one unit always left on the shelf. */
        private void tradeWellStockedUntil(int day) {
            while (today < day) {
                receive(wanted[today] + 1 - onHand);
                trade();
            }
        }
    }

    private final double[] wanted;
    private final int firstDay;
    private final int firstTriedDay;

    PastSales(double[] wanted) {
        this.wanted = wanted;
        firstDay = IntStream.range(0, wanted.length)
                .filter(day -> wanted[day] > 0)
                .findFirst()
                .orElseThrow();
        firstTriedDay = Math.max(ShelfDays.LOOK_BACK_DAYS, (firstDay + SIX_WEEKS + WEEK - 1) / WEEK * WEEK);
    }

    Stream<Guess> guessEachWeek() {
        var shop = new Shop();
        var guesses = new ArrayList<Guess>();
        for (int day = firstTriedDay; day + FORTNIGHT <= wanted.length; day += WEEK) {
            shop.tradeWellStockedUntil(day);
            guesses.add(new Guess(
                    shop.forecast().perDay() * FORTNIGHT,
                    shop.sixWeekAverage() * FORTNIGHT,
                    Arrays.stream(wanted, day, day + FORTNIGHT).sum()));
        }
        return guesses.stream();
    }

    /** Each order takes a week to come. Every method starts with a fortnight's stock, by the six-week average. */
    Trial orderEachWeek(Function<Shop, Forecast> method) {
        if (firstTriedDay >= wanted.length) {
            return new Trial(0, 0, 0);
        }
        var shop = new Shop();
        shop.tradeWellStockedUntil(firstTriedDay);
        double coming = Math.ceil(shop.sixWeekAverage() * FORTNIGHT);
        double stockDays = 0;
        while (shop.today < wanted.length) {
            if (shop.today % WEEK == 0) {
                shop.receive(coming);
                var onHand = BigDecimal.valueOf(shop.onHand);
                var reorder = new Reorder(method.apply(shop), onHand, WEEK, WEEK, BigDecimal.ONE, null, null, null);
                coming = reorder.propose().quantity().doubleValue();
            }
            shop.trade();
            stockDays += shop.onHand;
        }
        return new Trial(
                Arrays.stream(wanted, firstTriedDay, wanted.length).sum(),
                Arrays.stream(shop.sold, firstTriedDay, wanted.length).sum(),
                stockDays / (wanted.length - ShelfDays.LOOK_BACK_DAYS));
    }
}
