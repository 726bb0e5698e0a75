package flux.inventory.buying;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.inventory.buying.Ordering.goods;
import static flux.inventory.buying.Ordering.orderOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import flux.harness.Stocking;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SuggestionsIT {
    private final Shop shop = new Shop();
    private final JsonNode tea = shop.item("1.00");

    @Test
    void anOrderCoversTheWaitAndTheNextOneLessWhatIsHereOrComingInWholePacks() {
        shop.owner
                .api
                .patch(shop.path + "/suppliers/" + shop.supplier(), "leadDays", 3, "orderEveryDays", 14)
                .ok();
        shop.owner.post(receipt(tea, 20, "9", "packSize", "5"));
        sellTwoADay(tea, 20, 1);
        // 17 days at 2 is 34, less 5 on hand.
        assertThat(suggested(tea)).isEqualTo("14 a week, order 30");

        var other = new Shop();
        shop.send(tea, other);
        var theirs = other.read("/items?sku=" + tea.get("sku").asText()).at("/data/0");
        other.owner.post(other.receipt(theirs, "20", "1"));
        assertThat(shop.read("/reorder-suggestions/transfers").get("data"))
                .containsExactly(json(
                        "itemId",
                        tea.get("id"),
                        "fromLocationId",
                        other.id,
                        "fromItemId",
                        theirs.get("id"),
                        "quantity",
                        "18"));

        other.owner.post(Stocking.dispatchOf(theirs, "18", shop));
        shop.owner.post(orderOf(shop, goods(tea, "2", "1")));
        assertThat(suggested(tea)).isEqualTo("14 a week, order 10");
        assertThat(shop.read("/reorder-suggestions/transfers").get("data")).isEmpty();
    }

    @Test
    void emptyShelvesMistakesAndAMergeLeaveTheRateAsItWas() {
        var twin = shop.item("1.00");
        shop.owner.post(receipt(twin, 40, "20"));
        sellTwoADay(twin, 40, 31);
        shop.owner.post(receipt(tea, 30, "20"));
        sellTwoADay(tea, 30, 21);
        Stocking.merge(shop.owner, shop, twin, tea).ok();
        shop.owner.post(Stocking.reversalOf(shop.owner.post(receipt(tea, 15, "500"))));
        shop.owner.post(voidOf(shop.owner.post(sale("99.00", line(tea, 99)).ago(Duration.ofDays(2)))));

        assertThat(suggested(tea)).isEqualTo("14 a week, order 28");
    }

    @Test
    void batchesThatWillExpireDoNotCountAndNoMoreComesThanWillKeep() {
        var milk = shop.item("1.00", "tracksLots", true);
        var today = LocalDate.now(ZoneOffset.UTC);
        shop.owner.post(receipt(milk, 10, "20", "batchNo", "A", "expiresOn", today.toString()));
        sellTwoADay(milk, 10, 1);
        shop.owner.post(receipt(
                milk, 0, "50", "batchNo", "B", "expiresOn", today.plusDays(2).toString()));

        // Three days sell 6 of the 50, and would sell 6 of the next batch.
        assertThat(suggested(milk)).isEqualTo("14 a week, order 6");
        assertThat(shop.read("/reorder-suggestions").at("/data/0/expiring").asText())
                .isEqualTo("44");
    }

    @Test
    void whatHasEverSoldOrHasALevelIsListedWithOrWithoutASupplier() {
        var unsold = shop.stockedItem("1.00");
        shop.owner.post(sale("1.00", line(tea, 1)).ago(Duration.ofDays(200)));
        assertThat(shop.read("/reorder-suggestions").findValues("itemId")).containsExactly(tea.get("id"));
        assertThat(shop.read("/reorder-suggestions?due=true").get("data")).isEmpty();

        var levels = shop.path + "/stock/" + unsold.get("id").asText() + "/levels";
        assertThat(shop.owner
                        .api
                        .send("PUT", levels, json("reorderLevel", "100", "maximumLevel", "90"))
                        .problem())
                .isEqualTo("422 invalid");
        shop.owner
                .api
                .send("PUT", levels, json("reorderLevel", "100", "maximumLevel", "130"))
                .ok();
        assertThat(suggested(unsold)).isEqualTo("0 a week, order 30");
    }

    private Draft receipt(JsonNode item, int daysAgo, String quantity, Object... more) {
        return shop.receipt(item, quantity, "0.50", more)
                .ago(Duration.ofDays(daysAgo).plusSeconds(5));
    }

    private void sellTwoADay(JsonNode item, int fromDaysAgo, int toDaysAgo) {
        var sales = IntStream.rangeClosed(toDaysAgo, fromDaysAgo)
                .mapToObj(daysAgo -> sale("2.00", line(item, 2)).ago(Duration.ofDays(daysAgo)));
        assertThat(shop.owner.pushAll(sales.toArray(Draft[]::new))).containsOnly("applied");
    }

    private String suggested(JsonNode item) {
        return shop.read("/reorder-suggestions")
                .get("data")
                .valueStream()
                .filter(each -> each.get("itemId").equals(item.get("id")))
                .map(each -> each.get("weeklyDemand").asText() + " a week, order "
                        + each.get("quantity").asText())
                .collect(Collectors.joining("; "));
    }
}
