package flux.sharing;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Stocking.shelf;
import static flux.sharing.Business.item;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Dump;
import flux.harness.Pictures;
import flux.harness.ReleasedBackup;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Stocking;
import flux.storage.Login;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** It has a server of its own, since a change to every branch would reach those of other tests. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EveryBranchIT {
    private static final String EAN = "5000112637922";
    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        var backup = new ReleasedBackup();
        backup.add(ReleasedBackup.MAIN, "items", oldItem("1", "Insulin"), oldItem("2", "Rice"), oldItem("3", "Honey"));
        backup.add(ReleasedBackup.QUAY, "items", oldItem("1", "Bread"), oldItem("2", "RICE"), oldItem("4", "Honey"));
        server = Server.start(backup.restore());
    }

    private static String oldItem(String sku, String name) {
        return "%1$s|%1$s|%2$s|%2$s|1.00|0|\\N|\\N|[]|[]|f|f|1".formatted(sku, name);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aMemberCardTravelsUnlessItIsTakenAndAnErasureReachesTheChangeThatWasLeftUnfinished() throws Exception {
        var shops = new Business(server);
        var all = new Shop[] {shops.high, shops.harbour, shops.station};
        shops.harbour.customer("name", "Holder", "memberCode", "M1");

        var id = shops.add("customers", "name", "Zelda", "memberCode", "m1")
                .get("id")
                .asText();

        assertThat(shops.each("customers", "name", "memberCode"))
                .containsExactly("Zelda M1", "Holder M1, Zelda -", "Zelda M1");
        assertThat(Dump.tablesWith(server, "zelda", all)).contains("parcels", "deliveries", "parcel_receipts");
        shops.owner.post(shops.high.path + "/customers/" + id + "/erasure").ok();
        assertThat(shops.unfinished()).containsExactly("***: member_code_taken Holder");
        shops.owner.post(shops.latestUnfinished() + "/retry").ok();
        assertThat(Dump.tablesWith(server, "zelda", all)).isEmpty();
    }

    /** First, while that shop's two branches are the only ones. Its tea has one barcode in both. */
    @Test
    @Order(1)
    void anUpgradedShopsDuplicatesAreLinkedAndTheInsulinAndTheBreadAreLeftApart() {
        var owner = server.owner();
        Server.await(
                "the first search ends",
                () -> owner.get("/links").ok().get("count").asInt() == 2);
        assertThat(Stream.of("TEA", "2", "1", "3").map(sku -> atQuayside(owner, sku)))
                .containsExactly("TEA Tea", "2 RICE", "-", "-");
        var doubts = owner.post("/links/search").ok().get("doubts");
        assertThat(doubts.findValuesAsText("name")).containsExactly("Honey", "Honey", "Insulin", "Bread");
        assertThat(doubts.findValuesAsText("resemblance")).containsExactly("name", "sku");

        owner.send("POST", "/links/same", pairOf(doubts.get(0))).ok();
        owner.post("/links/different", "pairs", List.of(pairOf(doubts.get(1)))).ok();
        var rice = owner.get("/locations/" + ReleasedBackup.QUAY + "/items?sku=2")
                .ok()
                .at("/data/0/id");
        owner.post("/links/undo", "subject", "item", "locationId", ReleasedBackup.QUAY, "id", rice)
                .ok();

        assertThat(owner.post("/links/search").ok().get("count").asInt()).isZero();
        assertThat(Stream.of("2", "1", "3").map(sku -> atQuayside(owner, sku))).containsExactly("-", "-", "4 Honey");
    }

    private static JsonNode pairOf(JsonNode doubt) {
        return json("subject", "item", "one", doubt.at("/one/identity"), "other", doubt.at("/other/identity"));
    }

    /** What Quayside has of the item that has this SKU in Main Street. */
    private static String atQuayside(Client owner, String sku) {
        var items = "/locations/" + ReleasedBackup.MAIN + "/items";
        var id = owner.get(items + "?sku=" + sku).ok().at("/data/0/id").asText();
        var item = owner.get(items + "/" + id + "/branches").ok().at("/branches/1/item");
        return item.isMissingNode()
                ? "-"
                : item.get("sku").asText() + " " + item.get("name").asText();
    }

    @Test
    void aTransferFindsAnItemByItsIdentityWhateverItIsCalledThere() {
        var shops = new Business(server);
        var soap = shops.high.stockedItem("2.00", "sku", "S", "name", "Soap");
        shops.harbour.owner.post(
                Stocking.arrivalOf(shops.high.owner.post(Stocking.dispatchOf(soap, "2", shops.harbour)), "2"));
        var theirs = item(shops.harbour, "S");
        shops.harbour.change(theirs, "sku", "J", "name", "Jabón");

        shops.change(shops.high, "items", soap, "price", "2.20");
        var onward = shops.harbour.owner.post(Stocking.dispatchOf(theirs, "1", shops.station));
        assertThat(shops.station.read("/transfers/" + onward.id() + "/matches").get("itemIds"))
                .containsExactly(item(shops.station, "S").get("id"));
        shops.station.owner.post(Stocking.arrivalOf(onward, "1"));

        assertThat(shops.station.onHand(item(shops.station, "S"))).isEqualTo("1");
        assertThat(shops.each("items", "name", "price")).containsExactly("Soap 2.20", "Jabón 2.20", "Soap 2.20");
    }

    @Test
    void anOfferRunsOnEachBranchsOwnGoodsAndItsChangesAndItsEndFollow() {
        var shops = new Business(server, "currency", "JPY", "timeZone", "Asia/Tokyo");
        var drinks = shops.add("categories", "name", "Drinks").get("id");
        shops.add("items", "sku", "T", "name", "Tea", "price", "2.00", "categoryId", drinks);
        var bun = shops.add("items", "sku", "B", "name", "Bun", "price", "1.00").get("id");
        var slots =
                List.of(json("categoryIds", List.of(drinks), "count", 1), json("itemIds", List.of(bun), "count", 1));
        var meal = shops.add("offers", "name", "Meal", "slots", slots, "reward", json("price", "2.50"));
        var basket = List.<Object>of(item(shops.harbour, "T"), 1, item(shops.harbour, "B"), 1);

        assertThat(shops.harbour.quote(basket).get("saving").asText()).isEqualTo("0.50");
        assertThat(shops.unfinished()).contains("Meal: offer_other_currency");

        shops.change(shops.high, "offers", meal, "reward", json("percent", "10"), "endsAt", "2090-01-01T00:00:00Z");
        assertThat(shops.each("offers", "terms/reward/percent", "terms/endsAt"))
                .containsExactly("10 2090-01-01T00:00:00Z", "10 2090-01-01T00:00:00Z", "10 2089-12-31T15:00:00Z");
        shops.harbour.owner.post(shops.harbour.quoted(basket));
        shops.high.owner.post(shops.high.quoted(List.of(item(shops.high, "T"), 1, item(shops.high, "B"), 1)));
        assertThat(shops.owner.get("/reports/offers/combined").ok().findValuesAsText("saving"))
                .containsExactlyInAnyOrder("0.60", "0.60", "0.30", "0.30");

        var path = "/offers/" + meal.get("id").asText();
        shops.owner.delete(shops.harbour.path + path).ok();
        shops.change(shops.high, "offers", meal, "name", "Lunch");
        assertThat(shops.each("offers", "terms/name")).containsExactly("Lunch", "", "Lunch");

        shops.owner.delete(shops.high.path + path + "?everyBranch=true").ok();
        assertThat(shops.each("offers", "terms/name")).containsOnly("");
        shops.change(shops.high, "offers", meal, "archived", false);
        assertThat(shops.each("offers", "terms/name")).containsOnly("Lunch");
    }

    @Test
    void anOfferIsNotStartedWhereItsGoodsAreNotSoldAndItsPricesCrossTheTax() {
        var shops = new Business(server, "pricesIncludeTax", true);
        var wine = shops.add("items", "sku", "W", "name", "Wine", "price", "10.00", "taxRate", "20")
                .get("id");
        var local = shops.high.item("3.00").get("id");

        shops.add(
                "offers",
                "name",
                "Special",
                "prices",
                List.of(json("itemId", local, "price", "2.00"), json("itemId", wine, "price", "8.00")));
        assertThat(shops.each("offers", "terms/prices/0/price")).containsExactly("2.00", "8.00", "9.60");

        shops.add(
                "offers",
                "name",
                "Local",
                "slots",
                List.of(json("itemIds", List.of(local), "count", 2)),
                "reward",
                json("price", "5"));
        assertThat(shops.unfinished())
                .containsExactlyInAnyOrder("Local: offer_goods_missing", "Local: offer_other_tax_basis");
    }

    @Test
    void onlyWhatWasChangedTravelsAndABranchKeepsItsOwnPriceUntilTheOwnerSaysOtherwise() {
        var shops = new Business(server);
        var milk = shops.add("items", "sku", "M", "name", "Milk", "price", "1.00", "taxRate", "5");
        shops.harbour.change(item(shops.harbour, "M"), "price", "1.50", "name", "Sea milk");

        shops.change(shops.high, "items", milk, "price", "1.10", "taxRate", "7", "barcodes", List.of(EAN));

        assertThat(shops.each("items", "name", "price", "taxRate", "barcodes/0"))
                .containsExactly("Milk 1.10 7 " + EAN, "Sea milk 1.50 7 " + EAN, "Milk 1.10 7 " + EAN);
        assertThat(shops.station.auditKinds()).contains("item.create", "item.change");
        var branches = shops.high.path + "/items/" + milk.get("id").asText() + "/branches";
        assertThat(shops.owner.get(branches).ok().findValues("differs"))
                .map(JsonNode::toString)
                .containsExactlyInAnyOrder("[]", "[]", "[\"name\",\"price\"]");

        shops.owner
                .post(branches, "fields", List.of("price"), "toLocationIds", List.of(shops.harbour.id))
                .ok();
        assertThat(shops.each("items", "name", "price")).containsExactly("Milk 1.10", "Sea milk 1.10", "Milk 1.10");

        shops.owner
                .delete(shops.high.path + "/items/" + milk.get("id").asText() + "?everyBranch=true")
                .ok();
        assertThat(shops.each("items", "name")).containsOnly("");
        assertThat(shops.unfinished()).isEmpty();
    }

    @Test
    void aChangeMadeInTheBranchThatDiffersReachesThoseThatAgreed() {
        var shops = new Business(server);
        var tea = shops.add("items", "sku", "T", "name", "Tea", "price", "2.00");
        shops.high.change(tea, "price", "2.40");
        assertThat(shops.each("items", "price")).containsExactly("2.40", "2.00", "2.00");

        shops.change(shops.high, "items", tea, "price", "2.50");

        assertThat(shops.each("items", "price")).containsOnly("2.50");
    }

    @Test
    void theOwnersMergeReachesEveryBranchAndOneWithOnlyTheOldItemKeepsItAsTheSurvivors() {
        var shops = new Business(server);
        var old = shops.add("items", "sku", "COKE", "name", "Coke", "price", "1.00");
        var kept = shops.high.item("1.00", "sku", "COLA", "name", "Cola");
        var harbours = shops.harbour.item("1.20", "sku", "COLA", "name", "Cola");
        shops.harbour.owner.pushAll(
                shops.harbour.receipt(item(shops.harbour, "COKE"), "2", "0.50"),
                shops.harbour.receipt(harbours, "3", "1.00"));
        shops.station.owner.post(shops.station.receipt(item(shops.station, "COKE"), "7", "0.50"));
        var merge = shops.high.path + "/items/" + kept.get("id").asText() + "/merge?everyBranch=true";

        assertThat(shops.high.manager().api.post(merge, "itemId", old.get("id")).status())
                .isEqualTo(403);
        shops.owner.post(merge, "itemId", old.get("id")).ok();
        shops.change(shops.high, "items", kept, "name", "Cola can");

        assertThat(shops.each("items", "name", "price"))
                .containsExactly("Cola can 1.00", "Cola can 1.20", "Cola can 1.00");
        assertThat(shelf(shops.harbour, harbours)).isEqualTo("5 worth 4");
        assertThat(shops.owner.get("/stock?sku=COLA").ok().findValuesAsText("onHand"))
                .containsExactlyInAnyOrder("0", "5", "7");
        assertThat(shops.unfinished()).isEmpty();
    }

    @Test
    void stockBySkuListsOneThingInTheBranchesThatTheReaderMaySeeWithItsRateOfSale() {
        var shops = new Business(server);
        var bread = shops.high.item("2.00", "sku", "1001", "name", "Bread");
        shops.harbour.item("2.10", "sku", "1001", "name", "Bread");
        shops.station.stockedItem("30.00", "sku", "1001", "name", "Insulin");
        shops.high.owner.pushAll(
                shops.high.receipt(bread, "60", "1.00").ago(Duration.ofDays(50)),
                sale("20.00", line(bread, 10)).ago(Duration.ofDays(40)),
                sale("40.00", line(bread, 20)).ago(Duration.ofDays(3)));

        assertThat(shops.owner.get("/stock?sku=1001").ok().findValuesAsText("locationId"))
                .containsExactlyInAnyOrder(shops.high.id, shops.harbour.id);
        assertThat(shops.station.auditor().api.get("/stock?sku=1001").ok().findValuesAsText("name"))
                .containsExactly("Insulin");
        var managers = shops.high.manager().api.get("/stock?sku=1001").ok().get("data");
        assertThat(managers).hasSize(1);
        assertThat(Stream.of("onHand", "weeklySales", "daysLeft")
                        .map(field -> managers.get(0).get(field).asText()))
                .containsExactly("30", "5", "42");
        assertThat(shops.high
                        .manager()
                        .api
                        .get("/stock?sku=1001&locationId=" + shops.station.id)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void nobodyButTheOwnerChangesEveryBranch() {
        var shops = new Business(server);
        var manager = shops.high.manager().api;
        var item = "items/" + shops.high.item("1.00").get("id").asText();
        for (var list :
                List.of("items", "categories", "units", "tax-rates", "suppliers", "customers", "items/import")) {
            var address = shops.high.path + "/" + list + "?everyBranch=true";
            assertThat(manager.post(address, "name", "X", "sku", "X", "percent", "3")
                            .problem())
                    .isEqualTo("403 forbidden");
        }
        assertThat(manager.patch(shops.high.path + "/" + item + "?everyBranch=true", "price", "9")
                        .status())
                .isEqualTo(403);
        assertThat(manager.delete(shops.high.path + "/" + item + "/photo?everyBranch=true")
                        .status())
                .isEqualTo(403);
        assertThat(shops.each("items", "price")).containsExactly("1.00", "", "");
    }

    @Test
    void aSkuThatIsSomethingElseInOneBranchIsReportedAndCanBeTriedAgain() {
        var shops = new Business(server);
        var bread = shops.harbour.item("1.20", "sku", "7", "name", "Bread");
        shops.station.item("31.00", "sku", "7", "name", "INSULIN");

        var insulin = shops.add("items", "sku", "7", "name", "Insulin", "price", "30.00");
        assertThat(shops.each("items", "name", "price"))
                .containsExactly("Insulin 30.00", "Bread 1.20", "Insulin 31.00");
        assertThat(shops.unfinished()).containsExactly("Insulin: sku_taken Bread");

        shops.harbour.change(bread, "sku", "8");
        shops.high.change(insulin, "name", "Insulin pen");
        shops.owner.post(shops.latestUnfinished() + "/retry").ok();

        assertThat(Business.rows(shops.harbour, "items", "sku", "name")).isEqualTo("8 Bread, 7 Insulin pen");
        assertThat(shops.unfinished()).isEmpty();
    }

    @Test
    void pricesAreConvertedBetweenTaxBasesAndNeverCrossCurrencies() {
        var shops = new Business(server, "pricesIncludeTax", true);
        var abroad = new Shop(server, "currency", "USD");
        var wine = shops.add("items", "sku", "W", "name", "Wine", "price", "10.00", "taxRate", "21");
        assertThat(shops.each("items", "price")).containsExactly("10.00", "10.00", "12.10");
        assertThat(Business.rows(abroad, "items", "name", "price")).isEqualTo("Wine -");
        assertThat(shops.unfinished()).containsExactly("Wine: other_currency");

        abroad.change(item(abroad, "W"), "price", "10.00");
        shops.change(shops.high, "items", wine, "price", "20.00");
        shops.change(shops.high, "items", wine, "taxRate", "10");

        assertThat(shops.each("items", "price")).containsExactly("20.00", "20.00", "22.00");
        assertThat(Business.rows(abroad, "items", "price")).isEqualTo("10.00");
        assertThat(shops.unfinished()).containsExactly("Wine: other_currency");
    }

    @Test
    void aPackThatAChangeLeavesAloneStaysAsEachBranchHasItAndFollowsANewRate() {
        var shops = new Business(server, "pricesIncludeTax", true);
        var six = json("name", "Six", "size", "6", "price", "10.00");
        var beer =
                shops.add("items", "sku", "B", "name", "Beer", "price", "2.00", "taxRate", "20", "packs", List.of(six));
        shops.harbour.change(item(shops.harbour, "B"), "packs", List.of());

        shops.change(shops.high, "items", beer, "taxRate", "10");
        assertThat(shops.each("items", "packs/0/price")).containsExactly("10.00", "-", "11.00");

        var crate = json("name", "Crate", "size", "24", "price", "30.00");
        shops.change(shops.high, "items", beer, "packs", List.of(six, crate));
        assertThat(shops.each("items", "packs/0/price", "packs/1/price"))
                .containsExactly("10.00 30.00", "30.00 -", "11.00 33.00");
    }

    @Test
    void aChangeOfManyItemsFindsThoseThatEachBranchMadeForItself() {
        var shops = new Business(server);
        for (var shop : List.of(shops.high, shops.harbour, shops.station)) {
            List.of("Bun", "Jam", "Tea").forEach(name -> shop.item("2.00", "sku", name, "name", name));
        }
        var changes = shops.high.path + "/item-changes";
        var rise = json("price", json("percent", "10"));
        var bun = List.of(item(shops.high, "Bun").get("id"));
        var jam = List.of(item(shops.high, "Jam").get("id"));
        shops.add("item-changes", "id", UUID.randomUUID(), "edit", rise, "itemIds", bun);
        shops.add("item-changes", "id", UUID.randomUUID(), "edit", rise, "filter", json(), "exceptIds", jam);
        assertThat(shops.each("items", "price")).containsOnly("2.42, 2.00, 2.20");

        var later = UUID.randomUUID();
        shops.add("item-changes", "id", later, "edit", rise, "filter", json(), "startsAt", tomorrow());
        var tea = item(shops.high, "Tea").get("id").asText();
        shops.owner
                .delete(changes + "/" + later + "?everyBranch=true&itemId=" + tea)
                .ok();
        assertThat(shops.each("items", "coming/0/price")).containsOnly("2.66, 2.20, -");
    }

    @Test
    void aNewBranchStartsWithWhatIsSetForLaterAndAnOpenOneThatWasLeftOutStaysOut() {
        var shops = new Business(server);
        var wine = shops.add("items", "sku", "W", "name", "Wine", "price", "10.00", "taxRate", "20");
        var rise = UUID.randomUUID();
        var changes = shops.high.path + "/item-changes";
        var edit = json("price", json("percent", "5"));
        shops.owner
                .post(changes, "id", rise, "edit", edit, "filter", json(), "startsAt", tomorrow())
                .ok();
        shops.high.change(wine, "price", "9.00");
        var rate = shops.high.read("/tax-rates").at("/data/0/id").asText();
        var nextMonth = Shop.onTheWall(Instant.now().plus(Duration.ofDays(30)));
        var ofRate = shops.high.path + "/tax-rates/" + rate + "/changes";
        shops.owner
                .post(ofRate, "id", UUID.randomUUID(), "percent", "22", "startsAt", nextMonth)
                .ok();

        var gross = new Shop(server, "catalogueFrom", shops.high.id, "pricesIncludeTax", true);
        var abroad = new Shop(server, "catalogueFrom", shops.high.id, "currency", "JPY");
        shops.owner
                .post(shops.high.path + "/catalogue/send", "toLocationIds", List.of(shops.harbour.id))
                .ok();

        assertThat(Stream.of(gross, abroad, shops.harbour))
                .map(shop ->
                        Business.rows(shop, "items", "price", "coming/0/price", "coming/0/taxRate", "coming/1/taxRate"))
                .containsExactly("10.80 12.60 - 22", "- - 22 -", "10.00 - - -");
        shops.owner.delete(changes + "/" + rise + "?everyBranch=true").ok();
        assertThat(Business.rows(gross, "item-changes", "edit/taxRate")).isEqualTo("22");
    }

    private static String tomorrow() {
        return Shop.onTheWall(Instant.now().plus(Duration.ofDays(1)));
    }

    @Test
    void aTaxGroupTravelsByNameAndABranchKeepsTheTaxesThatItPutInIt() {
        var shops = new Business(server, "pricesIncludeTax", true);
        var abroad = new Shop(server, "currency", "USD");
        var duty = json("name", "Duty", "perUnit", "1");
        var ownGroup = shops.owner
                .post(shops.harbour.path + "/tax-groups", "name", "WINE", "taxes", List.of(vat("7")))
                .ok();
        var group = shops.owner
                .post(shops.high.path + "/tax-groups", "name", "Wine", "taxes", List.of(duty, vat("20")))
                .ok();

        shops.add("items", "sku", "W", "name", "Rioja", "price", "10.00", "taxGroupId", group.get("id"));

        assertThat(shops.each("items", "price", "taxRate")).containsExactly("10.00 20", "10.00 7", "13.20 20");
        assertThat(item(shops.harbour, "W").get("taxGroupId")).isEqualTo(ownGroup.get("id"));
        assertThat(Business.rows(abroad, "items", "taxRate", "taxGroupId")).isEqualTo("20 -");
        assertThat(shops.unfinished()).containsExactly("Rioja: taxes_in_other_currency Wine");

        shops.change(shops.high, "tax-groups", group, "name", "Wines", "taxes", List.of(duty, vat("21")));

        assertThat(shops.each("tax-groups", "name")).containsOnly("Wines");
        assertThat(shops.each("items", "taxRate")).containsExactly("21", "7", "21");
        assertThat(shops.unfinished()).contains("Wines: own_taxes");
    }

    @Test
    void anItemTakesItsGroupOnATransferOrInAChangeOfManyUnlessABranchTaxesItItsOwnWay() {
        var shops = new Business(server);
        var group = shops.high.taxGroup(vat("10"));
        var soap = shops.high.stockedItem("2.00", "sku", "S", "taxGroupId", group);
        shops.harbour.owner.post(
                Stocking.arrivalOf(shops.high.owner.post(Stocking.dispatchOf(soap, "2", shops.harbour)), "2"));
        assertThat(item(shops.harbour, "S").get("taxGroupId"))
                .isEqualTo(shops.harbour.read("/tax-groups").at("/data/0/id"));

        shops.change(shops.high, "items", soap, "taxGroupId", null, "taxRate", "10");
        assertThat(shops.each("items", "taxRate", "taxGroupId")).containsOnly("10 -");

        shops.station.change(item(shops.station, "S"), "taxRate", "4");
        shops.change(shops.high, "items", soap, "taxGroupId", shops.high.taxGroup(vat("15")));
        assertThat(shops.each("items", "taxRate")).containsExactly("15", "15", "4");

        shops.owner
                .post(
                        shops.high.path + "/item-changes",
                        "id",
                        UUID.randomUUID(),
                        "itemIds",
                        List.of(soap.get("id")),
                        "edit",
                        json("taxGroupId", group),
                        "locationIds",
                        List.of(shops.station.id))
                .ok();
        assertThat(item(shops.station, "S").get("taxGroupId"))
                .isEqualTo(shops.station.read("/tax-groups").at("/data/0/id"));
        assertThat(shops.each("items", "taxRate")).containsExactly("15", "15", "10");
    }

    @Test
    void aCustomersGroupAndExemptionsFollowThem() {
        var shops = new Business(server);
        var school = shops.add("customers", "name", "School", "customerGroup", "Trade", "exemptFrom", List.of("GST"));
        assertThat(shops.each("customers", "customerGroup", "exemptFrom/0")).containsOnly("Trade GST");

        shops.change(shops.high, "customers", school, "customerGroup", null, "exemptFrom", List.of("QST"));
        assertThat(shops.each("customers", "customerGroup", "exemptFrom/0")).containsOnly("- QST");
    }

    private static JsonNode vat(String percent) {
        return json("name", "VAT", "percent", percent, "compound", true);
    }

    @Test
    void listsFollowByNameOrPercentageAndAClashIsReported() {
        var shops = new Business(server);
        shops.owner.post(shops.harbour.path + "/categories", "name", "DRINKS").ok();
        var drinks = shops.add("categories", "name", "Drinks");
        var kilo = shops.add("units", "name", "kg", "fractional", true);
        var rate = shops.add("tax-rates", "name", "Standard", "percent", "20");
        shops.add("items", "sku", "C", "name", "Cola", "price", "1", "taxRate", "20", "categoryId", drinks.get("id"));
        shops.owner.post(shops.station.path + "/units", "name", "Kilo").ok();

        shops.change(shops.high, "categories", drinks, "name", "Soft drinks");
        shops.change(shops.high, "tax-rates", rate, "percent", "21");
        shops.change(shops.high, "units", kilo, "name", "Kilo");

        assertThat(shops.each("categories", "name")).containsOnly("Soft drinks");
        assertThat(shops.each("items", "categoryId")).isEqualTo(shops.each("categories", "id"));
        assertThat(shops.each("items", "taxRate")).containsOnly("21");
        assertThat(shops.each("units", "name")).containsExactly("Kilo", "Kilo", "kg, Kilo");
        assertThat(shops.unfinished()).containsExactly("Kilo: name_taken");
    }

    @Test
    void aCustomerIsKnownEverywhereAndHasCreditOnlyWhereItWasGiven() {
        var shops = new Business(server);
        shops.harbour.customer("name", "Ana", "phone", "555 01", "creditLimit", "30");
        var ana = shops.add("customers", "name", "Ana", "phone", "55501", "creditLimit", "100");

        shops.change(shops.high, "customers", ana, "name", "Ana Ruiz", "creditLimit", "200");

        assertThat(shops.each("customers", "name", "creditLimit"))
                .containsExactly("Ana Ruiz 200.00", "Ana Ruiz 30.00", "Ana Ruiz 0.00");
    }

    @Test
    void anImportReachesEveryBranchAndANewBranchStartsWithTheCatalogueOnlyIfAsked() {
        var shops = new Business(server);
        shops.load("items", "sku,name,price,category\nA,Apple,0.50,Fruit\nB,Bun,0.80,Bakery\n");
        shops.load("items", "sku,name,price\nA,Apple,0.55\n");
        shops.load("suppliers", "name,phone\nOrchard,555 02\n");
        shops.load("customers", "name,phone\nBea,555 03\n");
        var photo = "/items/" + item(shops.high, "A").get("id").asText() + "/photo?everyBranch=true";
        shops.owner
                .send("PUT", shops.high.path + photo, Pictures.black("png", 1, 1))
                .ok();

        assertThat(shops.each("items", "name", "price")).containsOnly("Apple 0.55, Bun 0.80");
        assertThat(shops.each("customers", "name")).containsOnly("Bea");
        var opened = new Shop(server, "catalogueFrom", shops.harbour.id);
        assertThat(Business.rows(opened, "items", "name", "price")).isEqualTo("Apple 0.55, Bun 0.80");
        assertThat(Business.rows(opened, "categories", "name")).isEqualTo("Bakery, Fruit");
        assertThat(Business.rows(opened, "suppliers", "name")).isEqualTo("Orchard");
        assertThat(Business.rows(opened, "customers", "name")).isEmpty();
        assertThat(shops.owner
                        .get(opened.path + "/items/"
                                + item(opened, "A").get("id").asText() + "/photo")
                        .status())
                .isEqualTo(200);
        assertThat(Business.rows(new Shop(server), "items", "name")).isEmpty();
    }

    @Test
    void whatACrashCutShortIsFinishedInOrderAndOverwritesNothingNewer() throws Exception {
        var shops = new Business(server);
        var jam = shops.add("items", "sku", "J", "name", "Jam", "price", "1.00");
        var oil = shops.add("items", "sku", "O", "name", "Oil", "price", "4.00");
        breakUntilRestart(shops.station);
        shops.change(shops.high, "items", jam, "price", "2.00", "name", "Plum jam");
        shops.change(shops.harbour, "items", item(shops.harbour, "J"), "price", "3.00", "name", "Fig jam");
        shops.change(shops.high, "items", oil, "name", "Olive oil", "price", "5.00");
        shops.station.change(item(shops.station, "O"), "name", "Sunflower oil");
        assertThat(shops.unfinished()).containsExactly("Olive oil: waiting", "Fig jam: waiting", "Plum jam: waiting");

        server.kill();
        server.restart();

        Server.await("the changes arrive", () -> shops.unfinished().isEmpty());
        assertThat(shops.each("items", "name", "price"))
                .containsExactly(
                        "Fig jam 3.00, Olive oil 5.00",
                        "Fig jam 3.00, Olive oil 5.00",
                        "Fig jam 3.00, Sunflower oil 5.00");
    }

    /** A parcel fails there at its very last write, for as long as this PostgreSQL runs. */
    private static void breakUntilRestart(Shop shop) throws Exception {
        try (var connection = server.logins().owner().connect();
                var statement = connection.createStatement()) {
            var started = Login.column(connection, "select pg_postmaster_start_time()::text");
            statement.execute("""
                    alter table flux.parcel_receipts
                    add check (location_id <> '%s' or pg_postmaster_start_time() <> '%s') not valid
                    """.formatted(shop.id, started.get(0)));
        }
    }
}
