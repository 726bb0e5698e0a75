package flux.protocol.offers;

import static flux.protocol.offers.Baskets.CENTS;
import static flux.protocol.offers.Baskets.amountOff;
import static flux.protocol.offers.Baskets.deal;
import static flux.protocol.offers.Baskets.forPrice;
import static flux.protocol.offers.Baskets.goods;
import static flux.protocol.offers.Baskets.offer;
import static flux.protocol.offers.Baskets.percentOff;
import static flux.protocol.offers.Baskets.priceList;
import static flux.protocol.offers.Baskets.priced;
import static flux.protocol.offers.Baskets.slot;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OffersTest {
    private static final Offer THREE_FOR_TWO = deal(percentOff(100, 1), slot("A", 3));

    @Test
    void aMealDealIsTaxedInProportionToItsPrices() {
        var meal = List.of(
                goods("A", "1", "6.00"), goods("B", "1", "1.50"), goods("C", "1", "1.50"), goods("D", "1", "6.00"));
        var totals =
                priced(meal, List.of(deal(forPrice("10.00"), slot("A", 1), slot("B", 1), slot("C", 1), slot("D", 1))));

        assertThat(totals.lines())
                .extracting(line -> line.total().toString())
                .containsExactly("4.00", "1.00", "1.00", "4.00");
    }

    @Test
    void theSavingGoesWithALineThatIsReduced() {
        assertThat(priced(List.of(goods("A", "3", "10.00")), List.of(THREE_FOR_TWO))
                        .total())
                .isEqualTo("20.00");
        assertThat(priced(List.of(goods("A", "2", "10.00")), List.of(THREE_FOR_TWO))
                        .total())
                .isEqualTo("20.00");
    }

    @Test
    void weighedGoodsTakeOnlyAPercentageOnTheWholeLine() {
        var threeKilos = List.of(new Goods(goods("A", "3", "0.99").line(), null, true));

        assertThat(priced(threeKilos, List.of(THREE_FOR_TWO, deal(amountOff("0.50"), slot("A", 1))))
                        .total())
                .isEqualTo("2.97");
        assertThat(priced(threeKilos, List.of(deal(percentOff(50, null), slot("A", 1))))
                        .total())
                .isEqualTo("1.48");
    }

    @Test
    void aDealStartsFromTheLowestListPriceThatTheQuantityReaches() {
        var offers = List.of(
                priceList("A", "9.00", "2"), priceList("A", "8.00", "3"), priceList("A", "1.00", "4"), THREE_FOR_TWO);

        assertThat(priced(List.of(goods("A", "1", "10.00"), goods("A", "2", "10.00")), offers)
                        .total())
                .isEqualTo("16.00");
    }

    @Test
    void aWholesaleQuantityStillEndsOnTheBestDeals() {
        var offers = List.of(deal(forPrice("6.00"), slot("A", 2)), deal(forPrice("8.00"), slot("A", 3)));

        assertThat(priced(List.of(goods("A", "3001", "5.00")), offers).total()).isEqualTo("8004.00");
    }

    @Test
    void aUnitJoinsOneUseAndAUseFillsEverySlot() {
        var basket = new Basket(CENTS, List.of(goods("A", "5", "10.00"), goods("B", "3", "10.00")));

        assertThat(basket.take(THREE_FOR_TWO, use(1, 1, 2))).as("a unit short").isFalse();
        assertThat(basket.take(THREE_FOR_TWO, use(1, 2, 3))).as("another item").isFalse();
        assertThat(basket.take(THREE_FOR_TWO, use(1, 3, 3))).as("no such line").isFalse();
        assertThat(basket.take(THREE_FOR_TWO, use(2, 1, 3))).as("six of five").isFalse();
        assertThat(basket.take(THREE_FOR_TWO, use(1, 1, 3))).isTrue();
        assertThat(basket.take(THREE_FOR_TWO, use(1, 1, 3)))
                .as("the same units again")
                .isFalse();
        assertThat(basket.left()).isEqualTo("70.00");
    }

    @Test
    void hoursThatPassMidnightBelongToTheDayTheyBeganOn() {
        var fridayNight = new OfferTerms(
                "Late",
                null,
                null,
                null,
                BigDecimal.ZERO,
                amountOff("1.00"),
                null,
                null,
                null,
                List.of(5),
                "22:00",
                "02:00",
                null,
                null,
                null,
                null);
        var madrid = ZoneId.of("Europe/Madrid");

        assertThat(Stream.of("06T01:00", "06T21:59", "06T22:00", "07T01:59", "07T02:00", "07T22:00")
                        .filter(time -> fridayNight.runsAt(
                                LocalDateTime.parse("2026-03-" + time)
                                        .atZone(madrid)
                                        .toInstant(),
                                madrid)))
                .containsExactly("06T22:00", "07T01:59");
    }

    @Test
    void onlyTheBestSpendOfferComesOffWhatTheDealsLeave() {
        var offers = List.of(
                THREE_FOR_TWO,
                offer(null, new BigDecimal("30"), percentOff(10, null), null),
                offer(null, new BigDecimal("25"), amountOff("2.50"), null),
                offer(null, new BigDecimal("30.01"), amountOff("9.00"), null));

        assertThat(priced(List.of(goods("A", "3", "10.00")), offers).total()).isEqualTo("17.50");
    }

    private static OfferUse use(int times, int line, int count) {
        return new OfferUse(THREE_FOR_TWO.id(), 1, times, List.of(new OfferUse.UsedUnits(line, 1, count)));
    }
}
