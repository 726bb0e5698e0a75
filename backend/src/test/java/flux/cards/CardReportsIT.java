package flux.cards;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Dump;
import flux.harness.GiftCard;
import flux.harness.Shop;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class CardReportsIT {
    private static final String[] MOVES = {
        "kind", "cards", "brought_forward", "put_on", "refunded_to", "spent", "by_hand", "balance"
    };

    private final Shop shop = new Shop();
    private final JsonNode tea = shop.stockedItem("10.00");

    @Test
    void whatIsOutstandingIsGivenForAnyDayWithExpiredAndOverdrawnCardsApart() {
        var card = new GiftCard();
        var overdrawn = new GiftCard();
        var yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
        shop.owner.post(card.sold("50.00").ago(Duration.ofDays(1)));
        var bought = shop.owner.post(card.buying(tea));
        shop.owner.post(returnOf(bought, "1", "10.00").with("payments", List.of(new GiftCard().paying("10.00"))));
        shop.owner.post(overdrawn.sold("4.00"));
        var overspend = overdrawn.buying(tea);
        shop.owner.push(overspend);
        shop.owner.post(decide(overspend, "approve"));
        shop.owner.post(operation(
                "card.adjust",
                "giftCard",
                new GiftCard().code(),
                "amount",
                "7.00",
                "reason",
                "Old",
                "expiresOn",
                yesterday.toString()));

        assertThat(shop.report("gift-cards", MOVES))
                .containsExactly(
                        "Gift cards 1 50.00 0.00 0.00 10.00 0.00 40.00",
                        "Store credit 1 0.00 0.00 10.00 0.00 0.00 10.00",
                        "Expired 1 0.00 0.00 0.00 0.00 7.00 7.00",
                        "Overdrawn 1 0.00 4.00 0.00 10.00 0.00 -6.00");
        assertThat(shop.report("gift-cards?from=" + yesterday + "&to=" + yesterday, MOVES))
                .containsExactly("Gift cards 1 0.00 50.00 0.00 0.00 0.00 50.00");
        assertThat(shop.read("/cards?ending=" + card.ending()).findValuesAsText("id"))
                .contains(card.id());
        assertThat(shop.read("/cards/" + card.id() + "/history").findValuesAsText("balance"))
                .containsExactly("40.00", "50.00");
    }

    @Test
    void twoBranchesAgreeOnWhatOneOwesTheOther() {
        var other = new Shop();
        var card = new GiftCard();
        shop.owner.post(card.sold("50.00"));
        other.owner.post(card.buying(other.stockedItem("30.00")));
        other.owner.post(card.sold("5.00"));

        assertThat(shop.report("cards-between-branches", "their_cards", "our_cards", "balance"))
                .containsExactly("0.00 -25.00 -25.00");
        assertThat(other.report("cards-between-branches", "their_cards", "our_cards", "balance"))
                .containsExactly("25.00 0.00 25.00");
        assertThat(shop.report("gift-cards", "balance")).containsExactly("25.00");
        assertThat(other.report("gift-cards", "balance")).isEmpty();
        assertThat(other.owner
                        .api
                        .get(other.path + "/cards/" + card.id() + "/history")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void pointsAreWorthWhatThePolicySays() {
        shop.policy("spendPerPoint", "0.50", "pointValue", "0.03");
        shop.owner.post(sale("10.00", line(tea, 1)).with("customerId", shop.customer()));

        assertThat(shop.report("points", "earned", "points", "worth")).containsExactly("20 20 0.60");
    }

    @Test
    void aCardSoldIsMoneyInTheDrawerAndNoSaleAndVoidingOneShowsAsMoneyGivenBack() {
        var shift = shop.owner.post(operation("shift.open", "openingFloat", "0"));
        var card = new GiftCard();
        shop.owner.post(card.sold("50.00").with("shiftId", shift.id()));
        shop.owner.post(card.buying(tea).with("shiftId", shift.id()));
        shop.owner.post(voidOf(shop.owner.post(new GiftCard().sold("20.00").with("shiftId", shift.id()))));

        assertThat(shop.read("/shifts/" + shift.id()).get("cardsSold").asText()).isEqualTo("50.00");
        assertThat(shop.report("exceptions-by-cashier", "count", "sales", "voided"))
                .containsExactly("1 10.00 20.00");
        assertThat(shop.report("refunds", "total")).containsExactly("20.00");
        assertThat(shop.report("payments?method=cards_sold", "net")).containsExactly("-50.00");
    }

    @Test
    void cardsFromAFormerTillComeOnceAndTheirCodesAreNeitherKeptNorRepeated() throws Exception {
        var first = new GiftCard();
        var theirs = new GiftCard();
        new Shop().owner.post(theirs.sold("5.00"));
        var file = String.join(
                "\n",
                "Gift card number,Balance,Expires",
                first.code() + ",25.50,31/01/2099",
                new GiftCard().code().replaceAll("(.{4})(?=.)", "$1-") + ",4,never",
                first.code() + ",99,",
                theirs.code() + ",5,",
                "6.03571E+15,5,",
                "SHORT123,5,",
                new GiftCard().code() + ",0,",
                new GiftCard().code() + ",5,30/02/2099");

        var trial = importing(file, "?dryRun=true");
        assertThat(shop.report("gift-cards", "balance")).isEmpty();
        var done = importing(file, "");
        shop.owner.post(first.buying(tea));
        var again = importing(file, "");

        assertThat(List.of(trial.ok(), done.ok(), again.ok()))
                .extracting(
                        answer -> answer.get("created") + " " + answer.get("unchanged") + " " + answer.get("leftOut"))
                .containsExactly("2 0 6", "2 0 6", "0 2 6");
        assertThat(shop.report("gift-cards", "by_hand", "balance")).containsExactly("29.50 19.50");
        assertThat(shop.read("/cards/" + first.id()).get("expiresOn").asText()).isEqualTo("2099-01-31");
        assertThat(done.text() + importing(file, "/preview").ok())
                .doesNotContain(first.code(), theirs.code(), "SHORT123");
        assertThat(Dump.tablesWith(first.code(), shop)).isEmpty();
    }

    @Test
    void anExpiryThatReadsTwoWaysIsAskedAboutAndNumbersThatASpreadsheetRoundedAreLeftOut() {
        var card = new GiftCard();
        var file = "Code,Balance,Expiry\n" + card.code() + ",5,03/04/2099";

        assertThat(importing(file, "").problem()).isEqualTo("422 choice_needed");
        importing(file, "?dateOrder=month_first").ok();
        assertThat(shop.read("/cards/" + card.id()).get("expiresOn").asText()).isEqualTo("2099-03-04");
        var rounded = "Code,Balance\n6035710000123450,5\n6035710000223450,5\n6035710000323450,5";
        assertThat(importing(rounded, "").ok().get("leftOut").asInt()).isEqualTo(3);
    }

    private Client.Reply importing(String file, String rest) {
        return shop.owner.api.send("POST", shop.path + "/cards/import" + rest, file);
    }
}
