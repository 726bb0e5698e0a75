package flux.sales;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.exchange;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.unreceipted;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OffersIT {
    private final Shop shop = new Shop();
    private final JsonNode tea = shop.stockedItem("10.00");

    @Test
    void threeForTwoComesBackAtItsStoredShare() {
        threeForTwo();
        var sale = shop.quoted(List.of(tea, 3));

        assertThat(shop.cashier().flags(sale)).isEmpty();
        assertThat(figures(sale)).isEqualTo("20.00, saved 10.00, discount 0.00");
        assertThat(shop.manager()
                        .pushAll(returnOf(sale, "1", "6.67"), returnOf(sale, "1", "6.67"), returnOf(sale, "1", "6.66")))
                .containsOnly("applied");
        assertThat(shop.report("sales-by-day", "net")).containsExactly("0.00");
    }

    @Test
    void theCashiersLimitIsMeasuredFromTheOfferPrice() {
        threeForTwo();

        assertThat(shop.cashier()
                        .pushAll(
                                paying("18.00", shop.quoted(List.of(tea, 3)).with("discount", json("amount", "2.00"))),
                                paying("17.99", shop.quoted(List.of(tea, 3)).with("discount", json("amount", "2.01")))))
                .containsExactly("applied", "held: discount_over_limit");
    }

    @Test
    void anOfferThatIsInventedOrStretchedIsHeldAndIsADiscountIfApproved() {
        threeForTwo();
        var invented = altered(shop.quoted(List.of(tea, 3)), "/offers/uses/0", "offerId", UUID.randomUUID());
        var aUnitShort = paying("10.00", altered(shop.quoted(List.of(tea, 3)), "/lines/0", "quantity", "2"));
        var aCoinMore = paying("19.99", altered(shop.quoted(List.of(tea, 3)), "/lines/0/savings/0", "amount", "10.01"));
        var allOfIt = altered(shop.quoted(List.of(tea, 3)), "/lines/0/savings/0", "amount", "30.00")
                .with("total", "0.00")
                .paid();

        assertThat(shop.cashier().pushAll(invented, aUnitShort, aCoinMore, allOfIt))
                .allMatch(verdict -> verdict.startsWith("held: offer_not_valid"));
        assertThat(shop.manager().pushAll(decide(invented, "approve"), decide(allOfIt, "approve")))
                .containsExactly("applied", "rejected: needs_owner");
        assertThat(figures(invented)).isEqualTo("20.00, saved 0.00, discount 10.00");
    }

    @Test
    void aSaleFromBeforeTheEndIsAppliedAndOneDatedBackByATillThatHadSyncedIsFlagged() {
        var end = Instant.now().minus(Duration.ofHours(2));
        threeForTwo("endsAt", end.toString());
        var offline = shop.till();
        var synced = shop.till();
        var cashier = shop.hireWithPin("cashier");
        var key = synced.unlock(cashier);
        Function<Instant, Draft> soldAt =
                time -> shop.quoted(List.of(tea, 3), "at", end.minusSeconds(60).toString())
                        .at(time);

        assertThat(offline.flags(offline.signed(soldAt.apply(end.minusSeconds(60)), key)))
                .isEmpty();
        assertThat(synced.flags(synced.signed(soldAt.apply(end.minusSeconds(60)), key)))
                .containsExactly("offer_back_dated");
        assertThat(offline.push(offline.signed(soldAt.apply(end), key))).startsWith("held: offer_not_running");
        var paidLate = altered(
                soldAt.apply(end.plusSeconds(90)),
                "/offers",
                "pricedAt",
                end.minusSeconds(5).toString());
        assertThat(offline.flags(offline.signed(paidLate, key))).containsExactly("former_offer");
    }

    @Test
    void aSaleWithNoTillIsFlaggedIfItIsDatedBackBehindItsCashiersOtherSales() {
        var end = Instant.now().minus(Duration.ofHours(2));
        threeForTwo("endsAt", end.toString());
        Function<Instant, Draft> soldAt =
                time -> shop.quoted(List.of(tea, 3), "at", time.toString()).at(time);

        assertThat(shop.cashier().flags(soldAt.apply(end.minusSeconds(60)))).isEmpty();
        assertThat(shop.cashier().flags(soldAt.apply(end.minusSeconds(90)))).isEmpty();
        shop.cashier().post(soldAt.apply(end.plusSeconds(60)));
        assertThat(shop.cashier().flags(soldAt.apply(end.minusSeconds(30)))).containsExactly("offer_back_dated");
    }

    @Test
    void aPriceThatIsTypedUpAndDiscountedDownAgainReachesNoMinimumSpend() {
        shop.offer("minimumSpend", "100", "reward", json("percent", "20"));
        Supplier<Draft> oneTypedAt100 =
                () -> altered(shop.quoted(List.of(tea, 10)), "/lines/0", "quantity", "1", "unitPrice", "100.00");

        assertThat(shop.cashier()
                        .pushAll(
                                paying("72.00", oneTypedAt100.get().with("discount", json("percent", "10"))),
                                paying("8.00", oneTypedAt100.get().with("discount", json("percent", "90"))),
                                paying(
                                        "8.00",
                                        altered(oneTypedAt100.get(), "/lines/0", "discount", json("amount", "72")))))
                .containsExactly(
                        "applied",
                        "held: offer_not_valid, discount_over_limit",
                        "held: offer_not_valid, discount_over_limit");
    }

    @Test
    void anExemptionOrACategoryThatIsTakenAwayWhileTheCustomerPaysIsOnlyFlagged() {
        var drinks = shop.owner
                .api
                .post(shop.path + "/categories", "name", "Drinks")
                .ok()
                .get("id");
        var cola = shop.stockedItem(
                "2.00", "categoryId", drinks, "taxGroupId", shop.taxGroup(json("name", "GST", "percent", "5")));
        shop.offer("slots", List.of(json("categoryIds", List.of(drinks), "count", 2)), "reward", json("price", "3"));
        var embassy = shop.customer("exemptFrom", List.of("GST"));
        var till = shop.till();
        var key = till.unlock(shop.hireWithPin("cashier"));
        till.pull();
        var beingPaid = altered(
                shop.quoted(List.of(cola, 2), "customerId", embassy),
                "/offers",
                "pricedAt",
                Instant.now().toString());
        var revived = shop.quoted(List.of(cola, 2), "customerId", embassy);
        shop.owner
                .api
                .patch(shop.path + "/customers/" + embassy, "exemptFrom", List.of())
                .ok();
        shop.change(
                cola,
                "categoryId",
                shop.owner
                        .api
                        .post(shop.path + "/categories", "name", "Cans")
                        .ok()
                        .get("id"));
        till.pull();

        assertThat(till.flags(till.signed(beingPaid.at(Instant.now()), key)))
                .containsExactly("former_exemption", "former_offer");
        assertThat(till.push(till.signed(revived.at(Instant.now()), key)))
                .startsWith("held: not_exempt, offer_not_valid");
    }

    @Test
    void aTillThatHasNotHeardOfAnEndIsBelievedAndOneThatHasIsHeld() {
        var offer = threeForTwo();
        var till = shop.till();
        var key = till.unlock(shop.hireWithPin("cashier"));
        till.pull();
        var unaware = shop.quoted(List.of(tea, 3));
        var revived = shop.quoted(List.of(tea, 3));
        var beingPaid = shop.quoted(List.of(tea, 3));
        var withNoTill = shop.quoted(List.of(tea, 3));
        shop.owner.api.delete(shop.path + "/offers/" + offer).ok();

        assertThat(till.flags(till.signed(unaware.at(Instant.now()), key))).containsExactly("former_offer");
        altered(beingPaid, "/offers", "pricedAt", Instant.now().toString());
        till.pull();
        assertThat(till.flags(till.signed(beingPaid.at(Instant.now()), key))).containsExactly("former_offer");
        assertThat(till.push(till.signed(revived.at(Instant.now()), key))).startsWith("held: offer_not_running");
        assertThat(shop.cashier().push(withNoTill.at(Instant.now()))).startsWith("held: offer_not_running");
    }

    @Test
    void aTillThatKnowsNoOffersChargesInFullAndIsFlagged() {
        threeForTwo();

        assertThat(shop.cashier().flags(sale("30.00", line(tea, 3)))).containsExactly("offer_missed");
        assertThat(shop.cashier().flags(sale("20.00", line(tea, 2)))).isEmpty();
    }

    @Test
    void aGroupsPriceAndACouponAreOnlyForThoseWhoHaveThem() {
        shop.offer("prices", List.of(json("itemId", tea.get("id"), "price", "8.00")), "customerGroup", "Trade");
        shop.offer("minimumSpend", "5", "reward", json("amount", "1.00"), "coupon", "HELLO");
        var trader = shop.customer("customerGroup", "trade");

        assertThat(shop.quote(List.of(tea, 1)).get("total").asText()).isEqualTo("10.00");
        var both = shop.cashier().post(shop.quoted(List.of(tea, 1), "customerId", trader, "coupons", List.of("hello")));
        assertThat(figures(both)).isEqualTo("7.00, saved 3.00, discount 0.00");
        assertThat(shop.cashier()
                        .pushAll(
                                shop.quoted(List.of(tea, 1), "customerId", trader)
                                        .with("customerId", shop.customer()),
                                altered(
                                        shop.quoted(List.of(tea, 1), "coupons", List.of("HELLO")),
                                        "/offers",
                                        "coupons",
                                        List.of())))
                .allMatch(verdict -> verdict.startsWith("held: offer_not_valid"));
    }

    @Test
    void aSingleUseCouponThatTwoTillsTookIsFlaggedAndAVoidFreesIt() {
        shop.offer("minimumSpend", "5", "reward", json("amount", "1.00"), "coupon", "ONCE", "singleUse", true);
        var till = shop.till();
        var key = till.unlock(shop.hireWithPin("cashier"));
        var sales = Stream.generate(() -> shop.quoted(List.of(tea, 1), "coupons", List.of("ONCE")))
                .limit(3)
                .toList();

        assertThat(shop.cashier().flags(sales.get(0))).isEmpty();
        assertThat(till.flags(till.signed(sales.get(1).at(Instant.now()), key))).containsExactly("coupon_used_twice");
        assertThat(till.pull("offer").get(0).get("spent").asBoolean()).isTrue();
        assertThat(till.push(till.signed(sales.get(2).at(Instant.now()), key))).startsWith("held: coupon_spent");
        shop.manager().post(voidOf(sales.get(0)));
        assertThat(till.pull("offer").get(0).get("spent").asBoolean()).isFalse();
    }

    @Test
    void whatComesBackInAnExchangeTakesNoPartInTheOffer() {
        var old = shop.cashier().post(sale("40.00", line(shop.stockedItem("40.00"), 1)));
        shop.offer("minimumSpend", "100", "reward", json("percent", "10"));
        var quoted = shop.quote(List.of(tea, 10)).get("sale");

        var swap = exchange(old, "50.00", quoted.at("/lines/0"))
                .with("offers", quoted.get("offers"))
                .paid("cash", "50.00");
        assertThat(shop.manager().flags(swap)).doesNotContain("offer_missed");
        assertThat(figures(swap)).isEqualTo("90.00, saved 10.00, discount 0.00");
    }

    @Test
    void goodsWithNoReceiptAreFlaggedAboveWhatAnOfferSoldThemFor() {
        threeForTwo();
        shop.cashier().post(shop.quoted(List.of(tea, 3)));

        assertThat(shop.manager().flags(unreceipted("10.00", line(tea, 1, "restock", true))))
                .contains("sold_for_less");
    }

    @Test
    void aManagersOfferStaysWithinTheirLimitAndOnesThatAddUpPastItAreFlagged() {
        var wine = shop.item("30.00");
        Function<JsonNode, Integer> make = terms -> shop.manager()
                .api
                .send("POST", shop.path + "/offers", json("name", "Mine").setAll((ObjectNode) terms))
                .status();
        var empty = shop.owner
                .api
                .post(shop.path + "/categories", "name", "Empty")
                .ok()
                .get("id");
        var notYetPriced = List.of(json("categoryIds", List.of(empty), "count", 1));
        var wineForTea = List.of(
                json("itemIds", List.of(tea.get("id")), "count", 1),
                json("itemIds", List.of(wine.get("id")), "count", 1, "rewarded", true));

        assertThat(Stream.of(
                                json("slots", slotOf(2), "reward", json("price", "9.99")),
                                json("slots", slotOf(1), "reward", json("amount", "5.01")),
                                json("slots", wineForTea, "reward", json("percent", "100")),
                                json("slots", notYetPriced, "reward", json("percent", "51")),
                                json("minimumSpend", "0", "reward", json("amount", "1.00")),
                                json("prices", List.of(json("itemId", tea.get("id"), "price", "4.99"))))
                        .map(make))
                .containsOnly(403);
        assertThat(make.apply(json("slots", slotOf(2), "reward", json("percent", "100", "cheapest", 1))))
                .isEqualTo(201);
        assertThat(shop.cashier().flags(shop.quoted(List.of(tea, 2)))).isEmpty();
        assertThat(make.apply(json("minimumSpend", "0", "reward", json("percent", "50"))))
                .isEqualTo(201);
        assertThat(shop.cashier().flags(shop.quoted(List.of(tea, 2)))).containsExactly("offers_past_limit");
    }

    private String threeForTwo(Object... more) {
        var terms = Stream.of("slots", slotOf(3), "reward", json("percent", "100", "cheapest", 1));
        return shop.offer(Stream.concat(terms, Stream.of(more)).toArray());
    }

    private List<ObjectNode> slotOf(int count) {
        return List.of(json("itemIds", List.of(tea.get("id")), "count", count));
    }

    private String figures(Draft sale) {
        var posted = shop.read("/sales/" + sale.id());
        return "%s, saved %s, discount %s"
                .formatted(
                        posted.get("total").asText(),
                        posted.at("/lines/0/savings")
                                .valueStream()
                                .map(saving ->
                                        new BigDecimal(saving.get("amount").asText()))
                                .reduce(new BigDecimal("0.00"), BigDecimal::add),
                        posted.get("discount").asText());
    }

    private static Draft altered(Draft sale, String pointer, Object... fields) {
        ((ObjectNode) sale.envelope().at("/body" + pointer)).setAll(json(fields));
        return sale;
    }

    private static Draft paying(String total, Draft sale) {
        return sale.with("total", total).paid("cash", total);
    }
}
