package flux.protocol.reordering;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class ReorderTest {
    private static final Forecast TWO_A_DAY = new Forecast(2, 0);

    @Test
    void anItemThatSellsOnOneDayOfTheWeekReadsAlikeOnEveryDay() {
        for (int weekday = 0; weekday < 7; weekday++) {
            int sellsOn = weekday;
            assertThat(weekly(100, daysAgo -> daysAgo % 7 == sellsOn ? 14 : 0)).isCloseTo(14, within(0.1));
        }
    }

    @Test
    void anItemThatStopsSellingFadesUnlessItRanOut() {
        IntUnaryOperator stoppedSixWeeksAgo = daysAgo -> daysAgo > 42 ? 2 : 0;
        assertThat(weekly(100, stoppedSixWeeksAgo)).isLessThan(2);
        assertThat(weekly(0, stoppedSixWeeksAgo)).isCloseTo(14, within(0.001));
    }

    @Test
    void aShopThatRecordsNoDeliveriesStillHasItsQuietDaysCounted() {
        assertThat(weekly(-500, daysAgo -> daysAgo % 7 == 3 ? 14 : 0)).isCloseTo(14, within(1.0));
    }

    @Test
    void oneGoodDayOfANewItemIsNotYetItsRate() {
        var days = new ShelfDays(5);
        days.move(0, 5);
        days.sell(0, 10);
        assertThat(Forecast.of(days).perDay() * 7).isCloseTo(10, within(1.5));
    }

    @Test
    void anItemThatLeftTheShelfAtOnceIsNotTakenToSellEveryDay() {
        var specialOrder = new ShelfDays(0);
        specialOrder.sell(60, 1);
        assertThat(Forecast.of(specialOrder).perDay() * 7).isCloseTo(1, within(0.2));

        IntUnaryOperator lastUnitWentThirteenWeeksAgo = daysAgo -> daysAgo == 90 ? 1 : 0;
        assertThat(weekly(0, lastUnitWentThirteenWeeksAgo)).isCloseTo(1, within(0.2));
    }

    @Test
    void anItemThatSoldDailyUntilItRanOutKeepsItsRate() {
        assertThat(weekly(0, daysAgo -> daysAgo >= 88 ? 5 : 0)).isCloseTo(35, within(0.001));
    }

    @Test
    void unevenDaysAreGivenAMargin() {
        // 16 days at 2, and 1.28 × 3 × √16.
        var reorder = new Reorder(new Forecast(2, 3), ZERO, 9, 7, BigDecimal.ONE, null, null, null);
        assertThat(reorder.target()).isEqualByComparingTo("47.36");
    }

    @Test
    void packsRoundUpForDemandAndDownForALimit() {
        assertThat(proposed(5, 6, null, null, null)).isEqualTo("24 DEMAND");
        assertThat(proposed(28, 6, null, null, null)).isEqualTo("0 DEMAND");
        assertThat(proposed(5, 6, 7, null, null)).isEqualTo("12 EXPIRY");
        assertThat(proposed(20, 1, 4, null, null)).isEqualTo("4 EXPIRY");
        assertThat(proposed(5, 6, null, null, 20)).isEqualTo("12 MAXIMUM");
    }

    @Test
    void levelsSetByHandWinOverDemandAndExpiry() {
        assertThat(proposed(40, 6, null, 40, null)).isEqualTo("6 MINIMUM");
        assertThat(proposed(5, 1, 1, 10, null)).isEqualTo("6 MINIMUM");
        assertThat(proposed(40, 6, null, 40, 60)).isEqualTo("18 MINIMUM");
        assertThat(proposed(41, 6, null, 40, 60)).isEqualTo("0 DEMAND");
        assertThat(proposed(40, 6, null, 40, 44)).isEqualTo("0 MAXIMUM");
    }

    @Test
    void earlierBatchesUseUpTheDemandThatLaterOnesHopedFor() {
        var lots = List.of(new Reorder.Perishable(units(10), 3), new Reorder.Perishable(units(10), 5));
        assertThat(Reorder.expiringUnsold(TWO_A_DAY, lots)).isEqualByComparingTo("10");
    }

    private static double weekly(int onHand, IntUnaryOperator soldDaysAgo) {
        var days = new ShelfDays(onHand);
        for (int daysAgo = 1; daysAgo <= ShelfDays.LOOK_BACK_DAYS; daysAgo++) {
            days.move(daysAgo, -soldDaysAgo.applyAsInt(daysAgo));
            days.sell(daysAgo, soldDaysAgo.applyAsInt(daysAgo));
        }
        return Forecast.of(days).perDay() * 7;
    }

    /** With a week to wait and a week to the next order, so that demand asks for 28. */
    private static String proposed(
            int available, int packSize, Integer shelfLifeDays, Integer minimum, Integer maximum) {
        var proposal = new Reorder(
                        TWO_A_DAY,
                        units(available),
                        7,
                        7,
                        units(packSize),
                        shelfLifeDays,
                        units(minimum),
                        units(maximum))
                .propose();
        return proposal.quantity() + " " + proposal.basis();
    }

    private static BigDecimal units(Integer count) {
        return count == null ? null : BigDecimal.valueOf(count);
    }
}
