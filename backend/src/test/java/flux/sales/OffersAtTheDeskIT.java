package flux.sales;

import static flux.harness.Operations.json;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.correctionOf;
import static flux.harness.Stocking.goodsBack;
import static flux.harness.Stocking.merge;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Shop;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the back office makes of offers: their report, their labels, and a merge of their items. */
class OffersAtTheDeskIT {
    private final Shop shop = new Shop("pricesIncludeTax", true);
    private final JsonNode mug = shop.item("12.00", "taxRate", "20");

    /** Three mugs come to 36 - 12 - 6 = 18.00, which is 15.00 before tax. One comes back, and each cost 4.00. */
    @Test
    void twoOffersShareALineInTheReportLessReturnsAndVoidsAndAtItsMendedCost() {
        var card = shop.item("2.00", "taxRate", "0");
        var mistyped = shop.owner.post(shop.receipt(mug, "20", "40.00"));
        shop.offer("name", "3 for 2", "slots", slotOf(3, mug), "reward", json("percent", "100", "cheapest", 1));
        shop.offer("name", "Spend 30", "minimumSpend", "30", "reward", json("amount", "6.00"));
        shop.offer("name", "Half", "slots", slotOf(1, card), "reward", json("percent", "50"));
        var sale = shop.owner.post(shop.quoted(List.of(mug, 3)));
        shop.owner.post(goodsBack(sale, "1", "6.00", true));
        shop.owner.post(voidOf(shop.owner.post(shop.quoted(List.of(mug, 3)))));
        shop.owner.post(shop.quoted(List.of(mug, 1)));
        shop.owner.post(shop.quoted(List.of(card, 2)));
        shop.owner.post(correctionOf(mistyped, "4.00"));

        assertThat(shop.report("offers", "offer", "uses", "saving", "before_tax", "uncosted", "cost", "margin"))
                .containsExactly(
                        "3 for 2 1 8.00 6.67 - 5.33 1.33",
                        "Spend 30 1 4.00 3.33 - 2.67 0.67",
                        "Half 2 2.00 2.00 2.00 - -");
        var totals = shop.read("/reports/offers").get("totals");
        assertThat(Stream.of("saving", "before_tax", "cost", "margin", "margin_percent")
                        .map(key -> totals.get(key).asText()))
                .containsExactly("14.00", "12.00", "8.00", "2.00", "20");
        assertThat(shop.report("sales-by-day", "saving", "discount")).containsExactly("20.00 0.00");
    }

    @Test
    void anOfferFollowsAMergedItemAndAnOfflineSaleOfThatStillPosts() {
        var cup = shop.item("12.00", "taxRate", "20");
        shop.offer("slots", slotOf(2, cup), "reward", json("price", "5.00"));
        var till = shop.till();
        var key = till.unlock(shop.hireWithPin("cashier"));
        till.pull();
        var offline = shop.quoted(List.of(cup, 2));

        merge(shop.manager(), shop, cup, mug).ok();

        assertThat(till.push(till.signed(offline.at(Instant.now()), key))).isEqualTo("applied");
        assertThat(shop.quote(List.of(mug, 2)).get("total").asText()).isEqualTo("5.00");
        assertThat(shop.cashier().flags(shop.quoted(List.of(mug, 2)))).doesNotContain("offers_past_limit");
    }

    @Test
    void anOffersStartAndEndMakeItsLabelsDueAndItsOtherGoodsDoNot() {
        var start = Instant.now().plus(Duration.ofDays(2)).truncatedTo(ChronoUnit.HOURS);
        printLabel();
        shop.offer("slots", slotOf(1, mug), "reward", json("percent", "5"), "coupon", "SECRET");
        var id = shop.offer("slots", slotOf(1, mug), "reward", json("percent", "10"), "startsAt", start.toString());
        var offer = shop.path + "/offers/" + id;
        assertThat(labelsWaiting()).containsExactly(start + " 1");
        assertThat(shop.read("/offers?coming=true").get("data").findValuesAsText("id"))
                .containsExactly(id);

        shop.owner.api.patch(offer, "startsAt", null).ok();
        assertThat(labelsWaiting()).containsExactly("now 1");
        printLabel(json("id", id, "revision", 2));
        assertThat(labelsWaiting()).isEmpty();

        shop.owner.api.patch(offer, "slots", slotOf(1, mug, shop.item("1.00"))).ok();
        assertThat(shop.read("/labels").get("itemIds")).hasSize(1).doesNotContain(mug.get("id"));

        shop.owner.api.delete(offer).ok();
        assertThat(shop.read("/labels").get("itemIds")).contains(mug.get("id"));
    }

    private static List<JsonNode> slotOf(int count, JsonNode... items) {
        return List.of(
                json("itemIds", Stream.of(items).map(item -> item.get("id")).toList(), "count", count));
    }

    private void printLabel(JsonNode... offers) {
        var label = json("itemId", mug.get("id"), "name", mug.get("name"), "price", "12.00", "offers", offers);
        shop.owner
                .api
                .post(shop.path + "/label-prints", "id", UUID.randomUUID(), "labels", List.of(label))
                .ok();
    }

    private List<String> labelsWaiting() {
        return shop.read("/labels/batches")
                .get("data")
                .valueStream()
                .map(batch -> batch.path("startsAt").asText("now") + " "
                        + batch.get("count").asText())
                .toList();
    }
}
