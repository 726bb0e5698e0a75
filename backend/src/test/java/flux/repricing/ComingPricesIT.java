package flux.repricing;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.unreceipted;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Operations.Draft;
import flux.harness.Server;
import flux.harness.Shop;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ComingPricesIT {
    private final Instant nextWeek = Instant.now().plus(Duration.ofDays(7)).truncatedTo(ChronoUnit.MINUTES);
    private final Instant anHourAgo = Instant.now().minus(Duration.ofHours(1)).truncatedTo(ChronoUnit.MINUTES);
    private final Instant justBefore = anHourAgo.minusSeconds(1);

    private final Shop shop = new Shop("pricesIncludeTax", true);
    private final Client api = shop.owner.api;

    @Test
    void aSaleIsJudgedByThePriceOfItsOwnTimeWhetherOrNotTheServerHasSwitched() throws Exception {
        var dearer = shop.stockedItem("10.00");
        var cheaper = shop.stockedItem("10.00");
        shop.schedule(dearer, nextWeek, "price", json("percent", "20"));
        shop.schedule(cheaper, nextWeek, "price", json("to", "4"));
        var early = sold(cheaper, "4.00").at(nextWeek.plusSeconds(60));
        assertThat(shop.cashier().push(early)).contains("held", "unknown_list_price", "discount_over_limit");

        Runnable bothSides = () -> {
            var cashier = shop.cashier();
            assertThat(read(dearer).get("price").asText()).isEqualTo("12.00");
            assertThat(cashier.flags(sold(dearer, "12.00").at(anHourAgo))).isEmpty();
            assertThat(cashier.flags(sold(dearer, "10.00").at(justBefore))).isEmpty();
            assertThat(cashier.flags(sold(dearer, "10.00").at(anHourAgo))).containsExactly("former_price");
            assertThat(cashier.push(sold(cheaper, "4.00").at(justBefore))).contains("held", "discount_over_limit");
            var back = line(dearer, 1, "unitPrice", "12.00", "restock", true);
            assertThat(shop.manager().push(unreceipted("12.00", back).at(justBefore)))
                    .isEqualTo("held: refund_above_price");
        };
        letTheTimePassForItems();
        bothSides.run();
        letTheServerSwitch();
        bothSides.run();

        assertThat(shop.read("/items/" + dearer.get("id").asText() + "/former-prices")
                        .get("data"))
                .singleElement()
                .satisfies(former -> {
                    assertThat(former.get("price").asText()).isEqualTo("10.00");
                    assertThat(former.get("replacedAt").asText()).isEqualTo(anHourAgo.toString());
                });
        assertThat(shop.auditKinds()).filteredOn("item.switch"::equals).hasSize(2);
    }

    @Test
    void aTillPullsAChangeAheadOfItsTimeAndTheNewPriceAfterIt() throws Exception {
        var item = shop.item("2.00", "packs", List.of(json("name", "Box", "size", "6", "price", "10.00")));
        var till = shop.till();
        shop.schedule(item, nextWeek, "price", json("amount", "0.10"), "taxRate", "4");

        var coming = till.pull("item").get(0).at("/coming/0");
        assertThat(List.of(
                        coming.get("startsAt"),
                        coming.get("price"),
                        coming.at("/packs/0/price"),
                        coming.get("taxRate")))
                .map(JsonNode::asText)
                .containsExactly(nextWeek.toString(), "2.10", "10.60", "4");

        letTheTimePassForItems();
        letTheServerSwitch();
        var switched = till.pull("item").get(0);
        assertThat(List.of(switched.get("price"), switched.at("/packs/0/price"), switched.get("taxRate")))
                .map(JsonNode::asText)
                .containsExactly("2.10", "10.60", "4");
        assertThat(switched.has("coming")).isFalse();
    }

    @Test
    void aTillThatNeverHeardOfACancellationIsBelievedOnceTheTimeHasCome() throws Exception {
        var item = shop.stockedItem("10.00");
        var change = shop.schedule(item, nextWeek, "price", json("to", "8"));
        letTheTimePassForItems();

        api.delete(shop.path + "/item-changes/" + change).ok();

        assertThat(read(item).get("price").asText()).isEqualTo("10.00");
        assertThat(coming()).isEmpty();
        assertThat(shop.read("/items/" + item.get("id").asText() + "/former-prices")
                        .get("data"))
                .isEmpty();
        assertThat(shop.cashier().flags(sold(item, "8.00"))).containsExactly("former_price");
        assertThat(shop.cashier().push(sold(item, "8.00").at(justBefore))).contains("held");
    }

    @Test
    void anEditOrAnImportKeepsAComingPriceAndTheListSaysThatItWasEdited() {
        var item = shop.item("1.00", "sku", "TEA");
        shop.schedule(item, nextWeek, "price", json("percent", "5"));
        assertThat(coming().get(0).get("editedSince").asInt()).isZero();

        shop.change(item, "price", "1.40");
        api.send("POST", shop.path + "/items/import", "sku,name,price\nTEA,Tea,1.50")
                .ok();

        assertThat(read(item).get("price").asText()).isEqualTo("1.50");
        assertThat(read(item).at("/coming/0/price").asText()).isEqualTo("1.05");
        assertThat(coming().get(0).get("editedSince").asInt()).isEqualTo(1);
    }

    @Test
    void ratesThatChangeTogetherTakeTheItemsThatHaveThemByThen() throws Exception {
        var bread = shop.item("1.00", "taxRate", "7");
        var wine = shop.item("1.00", "taxRate", "10");
        var leaver = shop.item("1.00", "taxRate", "7");
        var rates = shop.read("/tax-rates").get("data");
        changeRate(rates.get(0), "10").ok();
        changeRate(rates.get(1), "12").ok();
        assertThat(changeRate(rates.get(1), "13").problem()).isEqualTo("409 change_coming");
        var newcomer = shop.item("1.00", "taxRate", "7");
        shop.change(leaver, "taxRate", "0");

        letTheTimePassForItems();
        letTheServerSwitch();

        assertThat(List.of(bread, wine, newcomer, leaver))
                .map(item -> read(item).get("taxRate").asText())
                .containsExactly("10", "12", "10", "0");
        assertThat(shop.read("/tax-rates").findValuesAsText("name")).containsExactly("0%", "10%", "12%");
    }

    @Test
    void theTimeIsOnTheBranchsOwnClockAndMustLieAhead() {
        var tokyo = new Shop("timeZone", "Asia/Tokyo");
        var day = LocalDate.ofInstant(nextWeek, ZoneOffset.UTC);
        var change = json("id", UUID.randomUUID(), "filter", json(), "edit", json("taxRate", "5"));
        var path = tokyo.path + "/item-changes";

        assertThat(api.send("POST", path, change.put("startsAt", "2020-01-01T00:00"))
                        .problem())
                .isEqualTo("422 time_passed");
        assertThat(api.send("POST", path, change.put("startsAt", day + "T09:00"))
                        .ok()
                        .at("/branches/0/startsAt")
                        .asText())
                .isEqualTo(day + "T00:00:00Z");
    }

    @Test
    void aLabelWaitsUntilItIsPrintedAndAgainIfThePrinterJammed() {
        var tea = shop.item("1.00", "name", "Tea");
        var jam = shop.item("2.00", "name", "Jam");
        assertThat(labelsWaiting()).containsExactly("now 2");
        print(null, label(tea, "1.00"), label(jam, "2.00"));
        shop.change(tea, "taxRate", "4");
        assertThat(labelsWaiting()).isEmpty();

        shop.change(tea, "price", "1.10");
        shop.change(jam, "name", "Plum jam");
        var jammed = print(null, label(tea, "1.10"));
        assertThat(shop.read("/labels").get("itemIds")).containsExactly(jam.get("id"));

        api.delete(shop.path + "/label-prints/" + jammed).ok();
        assertThat(labelsWaiting()).containsExactly("now 2");
    }

    @Test
    void aLabelPrintedAheadOfItsTimeDoesNotStandForTodays() {
        var tea = shop.item("1.00", "name", "Tea");
        print(null, label(tea, "1.00"));
        shop.schedule(tea, nextWeek, "price", json("percent", "5"));
        assertThat(labelsWaiting()).containsExactly(nextWeek + " 1");

        print(nextWeek, label(tea, "1.05"));
        assertThat(labelsWaiting()).isEmpty();

        shop.change(tea, "price", "1.05");
        assertThat(labelsWaiting()).containsExactly("now 1");
    }

    private static JsonNode label(JsonNode item, String price) {
        return json("itemId", item.get("id"), "name", item.get("name"), "price", price);
    }

    private UUID print(Instant startsAt, JsonNode... labels) {
        var id = UUID.randomUUID();
        var time = startsAt == null ? null : startsAt.toString();
        api.post(shop.path + "/label-prints", "id", id, "startsAt", time, "labels", labels)
                .ok();
        return id;
    }

    private List<String> labelsWaiting() {
        return shop.read("/labels/batches")
                .get("data")
                .valueStream()
                .map(batch -> batch.path("startsAt").asText("now") + " " + batch.get("count"))
                .toList();
    }

    private Client.Reply changeRate(JsonNode rate, String percent) {
        var path = shop.path + "/tax-rates/" + rate.get("id").asText() + "/changes";
        return api.post(path, "id", UUID.randomUUID(), "percent", percent, "startsAt", Shop.onTheWall(nextWeek));
    }

    private static Draft sold(JsonNode item, String price) {
        return sale(price, line(item, 1, "listPrice", price, "unitPrice", price));
    }

    private JsonNode read(JsonNode item) {
        return shop.read("/items/" + item.get("id").asText());
    }

    private JsonNode coming() {
        return shop.read("/item-changes").get("data");
    }

    /** Next week's changes were due an hour ago, and the server has not noticed. */
    private void letTheTimePassForItems() throws Exception {
        update("items set coming = replace(coming::text, '%s', '%s')::jsonb".formatted(nextWeek, anHourAgo));
    }

    private void letTheServerSwitch() throws Exception {
        update("item_changes set starts_at = '" + anHourAgo + "'");
        Server.await("the server has switched", () -> coming().isEmpty());
    }

    private void update(String change) throws Exception {
        try (var connection = Server.shared().logins().owner().connect();
                var statement = connection.createStatement()) {
            statement.execute("update flux." + change + " where location_id = '" + shop.id + "'");
        }
    }
}
