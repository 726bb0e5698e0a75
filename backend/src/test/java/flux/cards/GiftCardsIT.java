package flux.cards;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.exchange;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.unreceipted;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Dump;
import flux.harness.GiftCard;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import flux.harness.Together;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GiftCardsIT {
    private final Shop shop = new Shop();
    private final GiftCard card = new GiftCard();
    private final JsonNode scarf = shop.stockedItem("30.00");

    @Test
    void aCardSoldIsADebtAndNoSale() {
        var taxed = shop.stockedItem("10.00", "taxRate", "20");
        var shift = shop.cashier().post(operation("shift.open", "openingFloat", "0"));
        var withGoods = card.sold("20.00")
                .with("lines", List.of(line(taxed, 1)), "discount", json("percent", "10"), "total", "30.80")
                .paid("cash", "30.80");

        for (var sale : List.of(card.sold("50.00"), withGoods, card.buying(scarf))) {
            assertThat(shop.cashier().flags(sale.with("shiftId", shift.id()))).isEmpty();
        }

        assertThat(card.balanceAt(shop)).isEqualTo("40.00");
        assertThat(shop.sales()).isEqualTo("2 for 40.80");
        assertThat(shop.report("tax", "tax_rate", "tax")).containsExactlyInAnyOrder("0 0.00", "20 1.80");
        assertThat(shop.report("sales-by-method", "net")).containsExactly("80.80", "30.00", "-70.00");
        assertThat(shop.tenders(shift)).containsExactly("cash 80.80 0.00 = 80.80", "gift_card 30.00 0.00 = 30.00");
        assertThat(shop.read("/sales/" + withGoods.id()).get("total").asText()).isEqualTo("30.80");
    }

    @Test
    void aCardOfFiftyPaysThirtyThenTwentyThenNothing() {
        shop.cashier().post(card.sold("50.00"));
        var first = card.buying(scarf);
        var second = card.buying(scarf)
                .with("payments", List.of(card.paying("20.00"), json("method", "cash", "amount", "10.00")));

        assertThat(shop.cashier().pushAll(first, first, card.buying(scarf), second, card.buying(scarf)))
                .containsExactly("applied", "applied", "held: card_over_balance", "applied", "held: card_over_balance");
        assertThat(card.balanceAt(shop)).isEqualTo("0.00");
    }

    @Test
    void twelveSpendsRacingFromTwoBranchesLeaveFiveAppliedAndSevenHeld() {
        var shops = List.of(shop, new Shop());
        var items = shops.stream().map(each -> each.stockedItem("10.00")).toList();
        shop.owner.post(card.sold("50.00"));

        var verdicts = Together.run(12, turn -> shops.get(turn % 2).owner.push(card.buying(items.get(turn % 2))));

        assertThat(verdicts).filteredOn("applied"::equals).hasSize(5);
        assertThat(verdicts).filteredOn("held: card_over_balance"::equals).hasSize(7);
        assertThat(shops).extracting(card::balanceAt).containsOnly("0.00");
    }

    @Test
    void oneCodeSoldInTwoBranchesAtOnceIsOneCardAndInAnotherCurrencyAnother() {
        var shops = List.of(shop, new Shop());
        var abroad = new Shop("currency", "USD");
        var cards = Stream.generate(GiftCard::new).limit(6).toList();

        cards.forEach(each -> Together.run(2, turn -> shops.get(turn).owner.post(each.sold("5.00"))));

        assertThat(cards).extracting(each -> each.balanceAt(shop)).containsOnly("10.00");
        assertThat(abroad.owner
                        .api
                        .get(abroad.path + "/gift-cards/" + cards.get(0).code())
                        .status())
                .isEqualTo(404);
        abroad.owner.post(cards.get(0).sold("7.00"));
        assertThat(List.of(cards.get(0).balanceAt(abroad), cards.get(0).balanceAt(shop)))
                .containsExactly("7.00", "10.00");
    }

    @Test
    void anotherBranchLearnsTheBalanceAndTheHomesTillsHearOfTheSpending() {
        var other = new Shop();
        var till = shop.till();
        shop.cashier().post(card.sold("50.00"));
        till.pull();
        var spent = other.cashier().post(card.buying(other.stockedItem("30.00")));

        assertThat(other.cashier()
                        .api
                        .get(other.path + "/gift-cards/" + card.code().toLowerCase(Locale.ROOT))
                        .ok())
                .isEqualTo(json("balance", "20.00", "stopped", false));
        assertThat(till.pull("card"))
                .containsExactly(json("id", card.id(), "ending", card.ending(), "balance", "20.00", "stopped", false));
        assertThat(other.owner.pull("card")).isEmpty();
        assertThat(other.manager().push(stop())).isEqualTo("rejected: card_of_other_branch");
        other.manager().post(voidOf(spent));
        assertThat(card.balanceAt(shop)).isEqualTo("50.00");
    }

    @Test
    void aBillThatIsParkedAndClearedLeavesTheCardWhole() {
        shop.cashier().post(card.sold("50.00"));
        var lines = List.of(line(scarf, 1));

        shop.cashier().post(operation("sale.park", "label", "", "lines", lines));
        shop.cashier()
                .post(operation(
                        "bill.discard", "lines", lines, "cleared", true, "payments", List.of(card.paying("30.00"))));

        assertThat(card.balanceAt(shop)).isEqualTo("50.00");
    }

    @Test
    void ofACardThatIsPartlySpentOnlyTheRestGoesBackWithoutTheOwner() {
        var sold = shop.cashier().post(card.sold("50.00"));
        shop.cashier().post(card.buying(scarf));
        var theRest = cardReturn(sold, "30.00");

        assertThat(shop.manager().pushAll(voidOf(sold), cardReturn(sold, "20.01"), cardReturn(sold, "20.00"), theRest))
                .containsExactly(
                        "held: card_partly_spent", "held: card_partly_spent", "applied", "held: card_partly_spent");
        assertThat(card.balanceAt(shop)).isEqualTo("0.00");
        assertThat(shop.manager().push(decide(theRest, "approve"))).isEqualTo("rejected: needs_owner");
        shop.owner.post(decide(theRest, "approve"));
        assertThat(card.balanceAt(shop)).isEqualTo("-30.00");
        assertThat(shop.owner.push(cardReturn(sold, "0.01"))).isEqualTo("held: already_refunded");
        assertThat(shop.report("sales-by-day", "sales", "returns")).containsExactly("30.00 0.00");
    }

    @Test
    void aSpendThatArrivesBeforeItsCardFollowsIt() {
        var spend = card.buying(scarf);
        var discounted = card.sold("50.00")
                .with("lines", List.of(line(scarf, 1, "discount", json("percent", "50"))), "total", "65.00")
                .paid("cash", "65.00");

        assertThat(shop.cashier().pushAll(spend, discounted))
                .containsExactly("held: unknown_card", "held: discount_over_limit");
        shop.manager().post(decide(discounted, "approve"));

        assertThat(shop.cashier().push(spend)).isEqualTo("applied");
        assertThat(card.balanceAt(shop)).isEqualTo("20.00");
    }

    @Test
    void anOverspendIsApprovedIntoADebtOrDeclinedWithTheCardUntouched() {
        shop.cashier().post(card.sold("20.00"));
        var shift = shop.cashier().post(operation("shift.open", "openingFloat", "0"));
        var declined = card.buying(scarf).with("shiftId", shift.id());
        var approved = card.buying(scarf);
        shop.cashier().pushAll(declined, approved);

        shop.manager().post(decide(declined, "decline").with("goodsReturned", false, "moneyReturned", false));
        assertThat(card.balanceAt(shop)).isEqualTo("20.00");
        assertThat(shop.tenders(shift)).isEmpty();
        shop.manager().post(decide(approved, "approve"));

        assertThat(card.balanceAt(shop)).isEqualTo("-10.00");
        assertThat(shop.manager().push(refunded(approved, new GiftCard().paying("30.00"))))
                .isEqualTo("held: refund_not_as_paid");
    }

    @Test
    void whatACardPaidForGoesBackToACardEvenAfterAnExchange() {
        shop.cashier().post(card.sold("100.00"));
        var first = shop.cashier().post(card.buying(scarf));
        var second = shop.cashier().post(card.buying(scarf));
        var swap = shop.manager().post(exchange(second, "0.00", line(scarf, 1)));
        var credit = new GiftCard();

        assertThat(shop.manager().pushAll(returnOf(first, "1", "30.00"), returnOf(swap, "1", "30.00")))
                .containsOnly("held: refund_not_as_paid");
        shop.manager().post(refunded(first, credit.paying("30.00")));
        shop.manager().post(refunded(swap, json("method", "other", "cardId", card.id(), "amount", "30.00")));

        assertThat(List.of(card.balanceAt(shop), credit.balanceAt(shop))).containsExactly("70.00", "30.00");
    }

    @Test
    void aBillPaidHalfByCardGivesBackNoMoreCashThanItTook() {
        shop.cashier().post(card.sold("30.00"));
        var sale = shop.cashier()
                .post(sale("60.00", line(scarf, 2))
                        .with("payments", List.of(card.paying("30.00"), json("method", "cash", "amount", "30.00"))));

        assertThat(shop.manager().pushAll(returnOf(sale, "1", "30.00"), returnOf(sale, "1", "30.00")))
                .containsExactly("applied", "held: refund_not_as_paid");
        assertThat(shop.manager().push(returnOf(sale, "1", "30.00"))).isEqualTo("held: refund_not_as_paid");
    }

    @Test
    void returnsAndExchangesIssueStoreCredit() {
        var sale = shop.cashier().post(sale("30.00", line(scarf, 1)));
        var socks = shop.stockedItem("12.00");

        shop.manager().post(exchange(sale, "-18.00", line(socks, 1)).with("payments", List.of(card.paying("18.00"))));
        shop.manager()
                .post(unreceipted("30.00", line(scarf, 1, "restock", true))
                        .with("payments", List.of(card.paying("30.00"))));

        assertThat(card.balanceAt(shop)).isEqualTo("48.00");
    }

    @Test
    void aCardComesFromNeitherAnotherCardNorAShortPayment() {
        shop.cashier().post(card.sold("50.00"));
        var underpaid = new GiftCard().sold("50.00").paid("cash", "5.00");

        assertThat(shop.manager().push(new GiftCard().sold("50.00").with("payments", List.of(card.paying("50.00")))))
                .isEqualTo("held: card_not_paid_for");
        assertThat(shop.manager().pushAll(underpaid, decide(underpaid, "approve")))
                .last()
                .isEqualTo("rejected: needs_owner");
    }

    @Test
    void aLostCardsMoneyAndWhatArrivesForItLateGoToItsReplacement() {
        shop.cashier().post(card.sold("50.00"));
        var replacement = new GiftCard();
        var madeOffline = card.buying(scarf);

        shop.manager().post(stop());
        assertThat(shop.cashier().push(madeOffline)).isEqualTo("held: card_stopped");
        assertThat(shop.manager().flags(stop().with("replacement", replacement.code())))
                .containsExactly("card_replaced");
        shop.manager().post(decide(madeOffline, "approve"));
        assertThat(shop.cashier().flags(card.sold("5.00"))).containsExactly("card_stopped");

        assertThat(List.of(card.balanceAt(shop), replacement.balanceAt(shop))).containsExactly("0.00", "25.00");
        assertThat(shop.manager().push(stop().with("replacement", new GiftCard().code())))
                .isEqualTo("held: card_already_replaced");
        assertThat(shop.manager().push(stop().with("cardId", replacement.id(), "replacement", card.code())))
                .isEqualTo("held: card_code_in_use");
    }

    @Test
    void aCardExpiresOnlyUnderAPolicyAndATopUpRenewsIt() {
        var forEver = new GiftCard();
        shop.owner.post(forEver.sold("50.00").ago(Duration.ofDays(400)));
        shop.policy("giftCardMonths", 12);
        shop.owner.post(forEver.sold("1.00").ago(Duration.ofDays(399)));
        shop.owner.post(card.sold("50.00").ago(Duration.ofDays(400)));

        assertThat(shop.cashier().pushAll(forEver.buying(scarf), card.buying(scarf)))
                .containsExactly("applied", "held: card_expired");
        assertThat(shop.cashier().flags(card.buying(scarf).ago(Duration.ofDays(40))))
                .contains("card_expired");
        shop.cashier().post(card.sold("10.00"));
        assertThat(shop.cashier().push(card.buying(scarf))).isEqualTo("applied");
    }

    @Test
    void theOwnerOpensACardAndChangesItsBalance() {
        var opening = operation("card.adjust", "giftCard", card.code(), "amount", "40", "reason", "From the old till");

        shop.owner.pushAll(opening, opening);
        shop.owner.post(operation("card.adjust", "cardId", card.id(), "amount", "-2.50", "reason", "Mistyped"));

        assertThat(card.balanceAt(shop)).isEqualTo("37.50");
    }

    @Test
    void whatTillsPullCannotSpendAndNoCodeIsKept() {
        shop.cashier().post(card.sold("40.00"));
        var held = sale("60.00", line(scarf, 2)).with("payments", List.of(card.paying("60.00")));
        shop.cashier().pushAll(held, card.buying(scarf).with("total", "thirty"));

        assertThat(shop.cashier().push(paidBy(json("method", "other", "cardId", card.id(), "amount", "30.00"))))
                .isEqualTo("rejected: malformed");
        assertThat(shop.cashier().push(new GiftCard(card.id().replace("-", "")).buying(scarf)))
                .isEqualTo("held: unknown_card");
        assertThat(shop.cashier().push(paidBy(json("method", "other", "giftCard", card.key(), "amount", "30.00"))))
                .isEqualTo("applied");
        assertThat(shop.till().pull().toString()).contains(card.id()).doesNotContain(card.code(), card.key());
        assertThat(shop.read("/audit?limit=1000").toString() + shop.read("/reviews/" + held.id()))
                .doesNotContain(card.code());
        assertThat(shop.manager().push(decide(held, "approve"))).isEqualTo("applied");
    }

    @Test
    void neitherTheAuditLogNorAnAuditorLearnsAnythingThatSpendsACard() throws Exception {
        shop.cashier().post(card.sold("20.00"));
        var held = card.buying(scarf);
        var receiptKey = "r".repeat(22);
        var spaced = card.code().replaceAll("(.{4})(?=.)", "$1 ");
        long digits = 7_777_888_899_990_001L;

        assertThat(shop.cashier()
                        .pushAll(
                                held,
                                card.buying(scarf).with("total", "thirty", "receiptKey", receiptKey),
                                new GiftCard(spaced).buying(scarf),
                                card.sold("5.00").with("giftCards", List.of(card.code())),
                                operation("card.adjust", "giftCard", card.code(), "amount", "1", "reason", "Gift"),
                                paidBy(json("method", "other", "giftCard", digits, "amount", "30.00"))))
                .map(verdict -> verdict.replaceFirst(":.*", ""))
                .containsExactly("held", "rejected", "rejected", "rejected", "rejected", "held");

        assertThat(shop.read("/audit?limit=1000").toString())
                .contains("***" + card.ending())
                .doesNotContain(card.code(), card.key(), spaced, receiptKey);
        assertThat(Dump.tablesWith(card.code() + "|" + digits, shop)).isEmpty();
        var review = shop.path + "/reviews/" + held.id();
        assertThat(Stream.of(shop.auditor(), shop.manager()))
                .map(reader -> reader.api
                        .get(review)
                        .ok()
                        .at("/body/payments/0/giftCard")
                        .asText())
                .containsExactly("***" + card.ending(), card.key());
    }

    @Test
    void aCardThatCannotBeRightIsRefused() {
        assertThat(shop.cashier()
                        .pushAll(
                                new GiftCard("SHORT").sold("5.00"),
                                card.sold("0"),
                                card.sold("5.001"),
                                card.sold("5.00").with("total", "4.00"),
                                operation("sale.post", "total", "0"),
                                paidBy(json("method", "cash", "giftCard", card.code(), "amount", "30.00")),
                                paidBy(json("method", "other", "way", "gift_card", "amount", "30.00")),
                                paidBy(json(
                                        "method",
                                        "other",
                                        "way",
                                        "exchange",
                                        "giftCard",
                                        card.code(),
                                        "amount",
                                        "30.00"))))
                .containsOnly("rejected: malformed");
    }

    @Test
    void guessingCodesIsThrottledForTheGuesserAlone() {
        shop.owner.post(card.sold("5.00"));
        Function<GiftCard, Integer> ask = asked -> shop.cashier()
                .api
                .get(shop.path + "/gift-cards/" + asked.code())
                .status();

        assertThat(Stream.generate(() -> card).limit(3).map(ask)).containsOnly(200);
        assertThat(Stream.generate(GiftCard::new).limit(20).map(ask)).containsOnly(404);

        assertThat(List.of(ask.apply(new GiftCard()), ask.apply(card))).containsOnly(429);
        assertThat(shop.manager()
                        .api
                        .get(shop.path + "/gift-cards/" + card.code())
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aPushOfManyCardsTakesNoMoreStatementsThanOneOfOne() {
        IntFunction<String> statementsFor = count -> shop.owner
                .tryPush(Stream.generate(GiftCard::new)
                        .limit(count)
                        .flatMap(each -> Stream.of(each.sold("30.00"), each.buying(scarf)))
                        .toList())
                .header("Flux-Statements");

        assertThat(statementsFor.apply(30)).isEqualTo(statementsFor.apply(1));
    }

    private Draft stop() {
        return operation("card.stop", "cardId", card.id(), "reason", "Lost");
    }

    private Draft paidBy(JsonNode payment) {
        return sale("30.00", line(scarf, 1)).with("payments", List.of(payment));
    }

    private Draft cardReturn(Draft sold, String amount) {
        var cards = List.of(json("cardId", card.id(), "amount", amount));
        return operation("sale.return", "saleId", sold.id(), "reason", "Unwanted", "giftCards", cards, "total", amount)
                .paid("cash", amount);
    }

    private static Draft refunded(Draft sale, JsonNode payment) {
        return returnOf(sale, "1", "30.00").with("payments", List.of(payment));
    }
}
