package flux.repricing;

import static flux.harness.Operations.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Client;
import flux.harness.Shop;
import flux.harness.Together;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ManyItemsIT {
    private final Shop shop = new Shop("pricesIncludeTax", true);
    private final Client api = shop.owner.api;
    private final String changes = shop.path + "/item-changes";

    @Test
    void aRiseThatIsSentManyTimesIsMadeOnce() {
        var drinks = api.post(shop.path + "/categories", "name", "Drinks").ok().get("id");
        var box = List.of(json("name", "Box", "size", "6", "price", "10.00"));
        shop.item("2.00", "name", "Cola", "categoryId", drinks, "packs", box);
        shop.item(null, "name", "Juice of the day", "categoryId", drinks);
        var spared = shop.item("1.00", "name", "Water", "categoryId", drinks);
        shop.item("3.00", "name", "Bread");
        var rise = change("price", json("percent", "5")).<ObjectNode>set("filter", json("categoryId", drinks));
        rise.putArray("exceptIds").add(spared.get("id"));

        var answers = Together.run(3, each -> counts(api.send("POST", changes, rise)));

        assertThat(answers).containsOnly(json("selected", 2, "changed", 1, "withoutPrice", 1));
        assertThat(shop.read("/items").findValuesAsText("price")).containsExactly("3.00", "2.10", "10.50", "1.00");
        assertThat(shop.auditKinds()).containsOnlyOnce("item.change_many");
        assertThat(api.send("POST", changes, rise.set("edit", json("taxRate", "4")))
                        .problem())
                .isEqualTo("409 id_taken");
    }

    @Test
    void aPreviewCountsWhatWouldFallBelowCostOrBelowZeroAndChangesNothing() {
        // Each costs 1.00, which is 1.21 with tax.
        shop.stockedItem("1.70", "name", "Thin margin", "taxRate", "21");
        shop.stockedItem("1.71", "name", "At cost", "taxRate", "21");
        shop.item("0.49", "name", "Cheap");

        var preview = api.send("POST", changes + "?dryRun=true", change("price", json("amount", "-0.50")));

        assertThat(counts(preview)).isEqualTo(json("selected", 3, "changed", 2, "belowZero", 1, "belowCost", 1));
        assertThat(preview.body().at("/branches/0/sample").valueStream())
                .map(row ->
                        row.get("name").asText() + " " + row.at("/after/price").asText())
                .containsExactly("Thin margin 1.20", "At cost 1.21");
        assertThat(shop.read("/items").findValuesAsText("price")).containsExactly("1.71", "0.49", "1.70");
    }

    @Test
    void anArchivedItemWhoseCodeIsNowAnothersStaysArchived() {
        shop.item("1.00", "name", "Old tea", "barcodes", List.of("42"));
        shop.item("1.00", "name", "Coffee");
        api.send("POST", changes, change("archived", true)).ok();
        shop.item("1.00", "name", "New tea", "barcodes", List.of("42"));

        var restored = api.send("POST", changes, change("archived", false).set("filter", json("archived", true)));

        assertThat(counts(restored)).isEqualTo(json("selected", 2, "changed", 1, "codeTaken", 1));
        assertThat(shop.read("/items").findValuesAsText("name")).containsExactly("Coffee", "New tea");
    }

    @Test
    void eachBranchsOwnPriceRisesOnceAndOnlyTheOwnerReachesThem() {
        var dearer = new Shop("pricesIncludeTax", true);
        var inYen = new Shop("currency", "JPY");
        var drinks = drinkAt(shop, "2.00");
        drinkAt(dearer, "3.00");
        drinkAt(inYen, "150");
        dearer.item("9.00", "name", "Wine glass");
        var rise = change("price", json("percent", "5"))
                .setAll(json("filter", json("categoryId", drinks), "locationIds", List.of(dearer.id, inYen.id)));

        assertThat(shop.manager().api.send("POST", changes, rise).problem()).isEqualTo("403 forbidden");
        api.send("POST", changes, rise).ok();
        api.send("POST", changes, rise).ok();

        assertThat(List.of(shop, dearer, inYen))
                .flatMap(branch -> branch.read("/items").findValuesAsText("price"))
                .containsExactly("2.00", "3.15", "9.00", "158");
        var byAmount = change("price", json("amount", "1")).setAll(json("locationIds", List.of(shop.id, inYen.id)));
        assertThat(api.send("POST", changes, byAmount).problem()).isEqualTo("409 other_money");
    }

    @Test
    void aComingChangeIsCancelledForOneItemOrForAll() {
        var tea = shop.item("1.00", "name", "Tea");
        shop.item("2.00", "name", "Jam");
        var rise = change("price", json("percent", "5"))
                .put("startsAt", Shop.onTheWall(Instant.now().plus(Duration.ofDays(1))));
        var path = changes + "/" + rise.get("id").asText();
        api.send("POST", changes, rise).ok();
        assertThat(counts(api.send("POST", changes + "?dryRun=true", rise))
                        .path("onTopOfAnother")
                        .asInt())
                .isEqualTo(2);

        api.delete(path + "?itemId=" + tea.get("id").asText()).ok();
        assertThat(shop.read("/items?changeId=" + rise.get("id").asText()).findValuesAsText("name"))
                .containsExactly("Jam");

        api.delete(path).ok();
        assertThat(shop.read("/items").findValues("coming")).isEmpty();
    }

    private JsonNode drinkAt(Shop branch, String price) {
        var drinks =
                api.post(branch.path + "/categories", "name", "Drinks").ok().get("id");
        branch.item(price, "name", "Cola", "categoryId", drinks);
        return drinks;
    }

    private static ObjectNode change(Object... edit) {
        return json("id", UUID.randomUUID(), "filter", json(), "edit", json(edit));
    }

    /** Those that are not zero. */
    private static JsonNode counts(Client.Reply reply) {
        var counts = (ObjectNode) reply.ok().at("/branches/0/counts");
        return counts.removeIf(count -> count.asInt() == 0);
    }
}
