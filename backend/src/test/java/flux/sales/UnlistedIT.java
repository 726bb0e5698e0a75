package flux.sales;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Shop;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class UnlistedIT {
    private final Shop shop = new Shop();
    private final JsonNode bakery =
            shop.owner.api.post(shop.path + "/categories", "name", "Bakery").ok();
    private final JsonNode bread = shop.stockedItem(
            "2.00", "name", "Bread", "taxRate", "10", "categoryId", bakery.get("id"), "barcodes", List.of("77"));

    @Test
    void itCountsInItsCategoryAndItsTaxMovesNoStockAndCanBeReturned() {
        var sale = sale("13.20", unlisted("5.00", "10", 2, "42"), line(bread, 1, "note", "Sliced"))
                .with("note", "For Friday");

        assertThat(shop.cashier().flags(sale)).isEmpty();
        shop.manager().post(returnOf(sale, "1", "5.50"));

        assertThat(shop.report("sales-by-category", "category", "net")).containsExactly("Bakery 7.70");
        assertThat(shop.report("sales-by-item", "item", "net"))
                .containsExactly("Not in the catalogue 5.50", "Bread 2.20");
        assertThat(shop.report("tax", "tax")).containsExactly("0.70");
        assertThat(shop.report("margin", "item", "uncosted", "margin"))
                .containsExactly("Bread - 1.00", "Not in the catalogue 5.00 -");
        var receipt = shop.read("/sales/" + sale.id());
        assertThat(List.of(
                        receipt.get("note").asText(),
                        receipt.at("/lines/1/note").asText()))
                .containsExactly("For Friday", "Sliced");
    }

    @Test
    void itTakesNoItemsPlaceAmongTheBestSellers() {
        for (int each = 0; each < 8; each++) {
            shop.owner.post(sale("1.00", line(shop.item("1.00"), 1)));
        }
        shop.owner.post(sale("9.00", unlisted("9.00", "0", 1, null)));

        assertThat(shop.read("/dashboard").get("bestSellers")).hasSize(8);
    }

    @Test
    void thePolicyBoundsAllOfABillsUnlistedLinesTogether() {
        shop.policy("cashierMaxUnlistedAmount", "10");
        var half = unlisted("5.01", "0", 1, null);

        assertThat(shop.cashier().pushAll(sale("5.01", half), sale("10.02", half, half)))
                .containsExactly("applied", "held: unlisted_over_limit");
        assertThat(shop.manager().push(sale("10.02", half, half))).isEqualTo("applied");
    }

    @Test
    void aMadeUpRateIsHeldAndAKnownBarcodeIsFlagged() {
        assertThat(shop.cashier().push(sale("1.03", unlisted("1.00", "3", 1, null))))
                .isEqualTo("held: unknown_tax_rate");
        assertThat(shop.cashier().flags(sale("0.10", unlisted("0.10", "0", 1, "77"))))
                .containsExactly("sold_as_unlisted");
    }

    @Test
    void theManagersListCountsEverySpellingOfABarcodeAndDropsItOnceAnItemHasIt() {
        shop.cashier().post(sale("3.00", unlisted("3.00", "0", 1, "0036000291452")));
        shop.cashier().post(sale("5.50", unlisted("3.50", "0", 1, "036000291452"), unlisted("2.00", "0", 1, null)));

        assertThat(listed("")).containsExactly("036000291452 Cake 3.50 2", " Cake 2.00 1");
        assertThat(listed("?withBarcode=true")).containsExactly("036000291452 Cake 3.50 2");
        assertThat(shop.read("/dashboard").at("/attention/unknownBarcodes").asInt())
                .isEqualTo(1);

        shop.item("3.50", "barcodes", List.of("036000291452"));
        assertThat(listed("")).containsExactly(" Cake 2.00 1");
        shop.item("2.00", "name", "CAKE");
        assertThat(listed("")).isEmpty();
    }

    private List<String> listed(String query) {
        return shop.read("/unlisted-goods" + query)
                .get("data")
                .valueStream()
                .map(row -> String.join(
                        " ",
                        row.path("barcode").asText(),
                        row.get("name").asText(),
                        row.get("price").asText(),
                        row.get("times").asText()))
                .toList();
    }

    private JsonNode unlisted(String price, String taxRate, int quantity, String barcode) {
        var item = json("id", new UUID(0, 0), "price", price, "taxRate", taxRate);
        return line(
                item, quantity, "name", "Cake", "unlisted", json("categoryId", bakery.get("id"), "barcode", barcode));
    }
}
