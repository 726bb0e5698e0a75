package flux.protocol.offers;

import static flux.protocol.offers.Baskets.CENTS;
import static flux.protocol.offers.Baskets.priced;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.money.Tax;
import flux.protocol.money.TaxAmount;
import flux.protocol.offers.search.Cheapest;
import flux.protocol.operations.BillLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OfferPropertiesTest {
    private final Random random = new Random(Long.getLong("flux.seed", 1));

    @Test
    void theSearchSavesAsMuchAsTryingEverything() {
        for (int round = 0; round < 60; round++) {
            var basket = new RandomBasket(random, 2 + random.nextInt(3), 5 + random.nextInt(4), 4);

            assertThat(Cheapest.find(CENTS, basket.goods, basket.offers).saved())
                    .as("round " + round)
                    .isEqualByComparingTo(BigDecimal.valueOf(basket.bestSaving(), 2));
        }
    }

    @Test
    void twentyUnitsOfTenItemsAreSearchedToTheEnd() {
        for (int round = 0; round < 15; round++) {
            var basket = new RandomBasket(random, 10, 20, 6);

            assertThat(Cheapest.find(CENTS, basket.goods, basket.offers).proven())
                    .as("round " + round)
                    .isTrue();
        }
    }

    @Test
    void theTotalIgnoresTheOrderOfScanningAndNeverPassesTheShelfPrice() {
        for (int round = 0; round < 40; round++) {
            var basket = withSpendOffer(
                    round % 10 == 0 ? new RandomBasket(random, 30, 45, 4) : new RandomBasket(random, 6, 12, 4));
            var oneByOne = new ArrayList<Goods>();
            for (var goods : basket.goods) {
                var one = BillLine.of(
                        goods.line().itemId(),
                        ONE,
                        goods.line().unitPrice(),
                        goods.line().taxRate());
                oneByOne.addAll(Collections.nCopies(goods.units(), new Goods(one, null, false)));
            }
            Collections.shuffle(oneByOne, random);
            var total = priced(basket.goods, basket.offers).total();
            Collections.shuffle(basket.offers, random);

            assertThat(priced(oneByOne, basket.offers).total())
                    .as("round " + round)
                    .isEqualTo(total)
                    .isLessThanOrEqualTo(priced(oneByOne, List.of()).total());
        }
    }

    @Test
    void unitsThatComeBackOneByOneRefundTheTotalAndEachTaxExactly() {
        var taxes = List.of(
                Tax.ofPercent("GST", new BigDecimal("5")),
                new Tax("Deposit", null, new BigDecimal("0.15"), null, null, null),
                new Tax("QST", new BigDecimal("9.975"), null, true, null, null));
        for (int round = 0; round < 40; round++) {
            var basket = withSpendOffer(new RandomBasket(random, 4, 12, 3));
            basket.goods.replaceAll(goods -> new Goods(goods.line().taxedBy(taxes), null, false));
            var totals = priced(basket.goods, basket.offers);
            for (int index = 0; index < basket.goods.size(); index++) {
                var line = totals.lines().get(index);
                var sold = new Portion(basket.goods.get(index).line().quantity(), line.total(), line.tax());
                var back = new Portion(ZERO, ZERO, ZERO);
                var byTax = new HashMap<Tax, BigDecimal>();
                while (back.quantity().compareTo(sold.quantity()) < 0) {
                    var refund = sold.refund(CENTS, back, ONE);
                    var parts = TaxAmount.refunded(CENTS, line.taxes(), back.tax(), refund.tax());
                    assertThat(parts).allMatch(part -> part.amount().signum() >= 0);
                    assertThat(Money.sum(parts, TaxAmount::amount)).isEqualTo(refund.tax());
                    parts.forEach(part -> byTax.merge(part.tax(), part.amount(), BigDecimal::add));
                    back = back.plus(refund);
                }
                assertThat(back).isEqualTo(sold);
                assertThat(line.taxes()).allMatch(part -> part.amount().compareTo(byTax.get(part.tax())) == 0);
            }
        }
    }

    private static RandomBasket withSpendOffer(RandomBasket basket) {
        basket.offers.add(Baskets.offer(null, new BigDecimal("50"), Baskets.percentOff(7, null), null));
        return basket;
    }
}
