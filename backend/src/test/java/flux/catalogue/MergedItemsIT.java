package flux.catalogue;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Stocking.merge;
import static flux.harness.Stocking.shelf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Server;
import flux.harness.Shop;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergedItemsIT {
    private final Shop shop = new Shop();

    @Test
    void codesPacksTheReorderLevelAndTheQuickKeyFollowAndTheOldItemStaysArchived() {
        var old = shop.item(
                "1.00",
                "sku",
                "OLD-1",
                "name",
                "Cola can",
                "barcodes",
                List.of("111"),
                "minimumAge",
                16,
                "packs",
                List.of(json("name", "Six", "size", "6", "barcode", "666"), json("name", "Tray", "size", "24")));
        var kept = shop.item(
                "1.10",
                "barcodes",
                List.of("222"),
                "packs",
                List.of(json("name", "Sixpack", "size", "6", "price", "6.00")));
        var oldPath = shop.path + "/items/" + old.get("id").asText();
        shop.owner
                .api
                .put(shop.path + "/stock/" + old.get("id").asText() + "/reorder-level", "reorderLevel", "12")
                .ok();
        shop.owner
                .api
                .patch(shop.path + "/till-setup", "quickKeys", List.of(old.get("id")))
                .ok();

        var merged = merge(shop.manager(), shop, old, kept).ok();

        assertThat(merged.get("barcodes").toString()).isEqualTo("[\"222\",\"111\",\"OLD-1\"]");
        assertThat(merged.get("packs").findValuesAsText("name")).containsExactly("Sixpack", "Tray");
        assertThat(List.of(
                        merged.get("price").asText(),
                        merged.get("minimumAge").asText(),
                        shop.stock(kept).get("reorderLevel").asText()))
                .containsExactly("1.10", "16", "12");
        assertThat(Stream.of("barcode=111", "barcode=666", "sku=old-1", "q=OLD-1")
                        .map(query -> shop.read("/items?" + query).at("/data/0/id")))
                .containsOnly(kept.get("id"));
        assertThat(shop.read("/till-setup").get("quickKeys")).containsExactly(kept.get("id"));
        assertThat(shop.owner.api.patch(oldPath, "archived", false).problem()).isEqualTo("409 item_merged");
        assertThat(shop.owner
                        .api
                        .send(
                                "POST",
                                shop.path + "/items/import",
                                "sku,name,price\nOLD-1,Cola can,1.00".getBytes(UTF_8))
                        .text())
                .contains("Cola can was merged into another item");
        assertThat(shop.owner.api.get(oldPath).ok().get("mergedInto")).isEqualTo(kept.get("id"));
    }

    @Test
    void whatCannotBeOneThingIsRefusedWithItsCause() {
        var six = shop.item("1.00", "packs", List.of(json("name", "Six", "size", "6", "barcode", "61")));
        var otherSix = shop.item("1.00", "packs", List.of(json("name", "Six", "size", "6", "barcode", "62")));
        var gone = shop.item("1.00");
        merge(shop.owner, shop, gone, six).ok();

        assertThat(Stream.of(shop.weighedItem("1.00"), otherSix, gone)
                        .map(item -> merge(shop.owner, shop, item, six).problem()))
                .containsExactly("409 different_units", "409 packs_clash", "409 item_merged");
        assertThat(merge(shop.owner, shop, six, six).text()).contains("must be another item");
        assertThat(shop.read("/items?barcode=62").at("/data/0/id")).isEqualTo(otherSix.get("id"));
    }

    @Test
    void aManagerCannotMergeItemsWhosePricesDifferByMoreThanTheirDiscountLimit() {
        var dear = shop.item("10.00");
        var cheap = shop.item("4.99");

        assertThat(List.of(
                        merge(shop.manager(), shop, dear, cheap).problem(),
                        merge(shop.manager(), shop, cheap, dear).problem(),
                        merge(shop.manager(), shop, dear, shop.item(null)).problem()))
                .containsOnly("403 needs_owner");
        merge(shop.manager(), shop, dear, shop.item("5.00")).ok();
    }

    @Test
    void theValueThatAManagersMergesShiftAddsUpAgainstTheThreshold() {
        shop.policy("adjustmentApprovalValue", "100");
        var cheap = shop.item("20.00");
        var dear = shop.item("20.00");
        var alsoDear = shop.item("20.00");
        shop.owner.pushAll(
                shop.receipt(cheap, "90", "1.00"),
                shop.receipt(dear, "10", "11.00"),
                shop.receipt(alsoDear, "2", "12.00"));

        // The average becomes 2.00, which takes 90.00 off the dear units. The next would take off 19.61 more.
        merge(shop.manager(), shop, dear, cheap).ok();
        var preview = shop.manager()
                .api
                .post(shop.path + "/items/" + cheap.get("id").asText() + "/merge-preview", "itemId", alsoDear.get("id"))
                .ok();

        assertThat(List.of(
                        preview.get("needsOwner").asText(),
                        preview.at("/stock/onHand").asText()))
                .containsExactly("value", "102");
        assertThat(merge(shop.manager(), shop, alsoDear, cheap).problem()).isEqualTo("403 needs_owner");
        assertThat(shelf(shop, cheap)).isEqualTo("100 worth 200");
        merge(shop.owner, shop, alsoDear, cheap).ok();
    }

    @Test
    void theOldItemsPriceHoldsNoLongerThanAFormerPriceWould() throws IOException, SQLException {
        var old = shop.item("1.00");
        merge(shop.owner, shop, old, shop.stockedItem("9.00")).ok();
        assertThat(shop.cashier().push(sale("1.00", line(old, 1)))).isEqualTo("applied");

        try (var database = Server.shared().logins().owner().connect();
                var aging = database.prepareStatement(
                        "update flux.former_prices set replaced_at = now() - interval '36 days' where location_id = ?::uuid")) {
            aging.setString(1, shop.id);
            aging.execute();
        }

        assertThat(shop.cashier().push(sale("1.00", line(old, 1)))).startsWith("held");
    }
}
