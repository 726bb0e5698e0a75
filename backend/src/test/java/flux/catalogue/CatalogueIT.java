package flux.catalogue;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Client;
import flux.harness.Shop;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatalogueIT {
    private final Shop shop = new Shop();
    private final Client api = shop.owner.api;
    private final String items = shop.path + "/items";

    @Test
    void everySpellingOfABarcodeFindsItsItemAndNoOtherItemCanTakeIt() {
        var item = shop.item("1.00", "barcodes", List.of("036000291452", "007", "012345000065"));

        for (var spelling : List.of("0036000291452", "00036000291452", "007", "01234565")) {
            assertThat(shop.read("/items?barcode=" + spelling).get("data")).containsExactly(item);
            assertThat(api.post(items, "sku", "x", "name", "x", "barcodes", List.of(spelling))
                            .problem())
                    .isEqualTo("409 barcode_taken");
        }
        assertThat(shop.read("/items?barcode=7").get("data")).isEmpty();
        assertThat(new Shop().item("1.00", "barcodes", List.of("036000291452")).get("barcodes"))
                .hasSize(1);
    }

    @Test
    void archivingAnItemFreesItsCodesAndAnOfflineTillCanStillSellIt() {
        var item = shop.item("1.00", "sku", "TEA", "barcodes", List.of("42"));
        assertThat(api.post(items, "sku", "tea", "name", "x").problem()).isEqualTo("409 sku_taken");

        api.delete(items + "/" + item.get("id").asText()).ok();

        shop.item("2.00", "sku", "TEA", "barcodes", List.of("42"));
        assertThat(shop.cashier().push(sale("1.00", line(item, 1)))).isEqualTo("applied");
    }

    @Test
    void aChangeKeepsTheFormerPriceAndIsAuditedWithBeforeAndAfter() {
        var path = items + "/" + shop.item("1.00").get("id").asText();

        api.patch(path, "price", "1.2").ok();

        assertThat(api.get(path + "/former-prices").ok().at("/data/0/price").asText())
                .isEqualTo("1.00");
        assertThat(shop.read("/audit?kind=item.change").at("/data/0/details"))
                .isEqualTo(json("before", json("price", "1.00"), "after", json("price", "1.20")));
    }

    @Test
    void changingATaxRateChangesItsItems() {
        var item = shop.item("1.00", "taxRate", "19");
        var rate = shop.path + "/tax-rates/"
                + shop.read("/tax-rates").at("/data/0/id").asText();

        api.patch(rate, "percent", "21").ok();

        assertThat(shop.read("/items/" + item.get("id").asText()).get("taxRate").asText())
                .isEqualTo("21");
        assertThat(api.delete(rate).problem()).isEqualTo("409 rate_in_use");
    }

    @Test
    void namesInAnyScriptAreFoundAndListsArePaged() {
        Stream.of("ชาเขียว", "قهوة عربية", "Crème brûlée").forEach(name -> shop.item("1.00", "name", name));

        for (var query : List.of("เขียว", "قهوة", "BRULEE creme")) {
            assertThat(shop.read("/items?q=" + URLEncoder.encode(query, UTF_8)).get("data"))
                    .hasSize(1);
        }
        var first = shop.read("/items?limit=2");
        var second = shop.read("/items?limit=2&cursor=" + first.get("next").asText());
        assertThat(second.get("data")).hasSize(1).doesNotContainAnyElementsOf(first.get("data"));
        assertThat(second.get("next").isNull()).isTrue();
    }

    @Test
    void theOwnerPreviewsAndThenCopiesItemsAndPrices() {
        var other = new Shop();
        var category = api.post(shop.path + "/categories", "name", "Tea").ok().get("id");
        shop.item("3.00", "sku", "A", "categoryId", category);
        shop.item("5.00", "sku", "B", "name", "Biscuits");
        other.item("4.00", "sku", "B", "name", "Biscuits");
        Object[] copy = {"toLocationIds", List.of(other.id), "addMissing", true, "updatePrices", true};

        var preview = api.post(items + "/copy?dryRun=true", copy).ok();
        assertThat(other.read("/items").get("data")).hasSize(1);

        assertThat(api.post(items + "/copy", copy).ok()).isEqualTo(preview);
        assertThat(other.read("/items?sort=sku").get("data"))
                .extracting(item -> item.get("price").asText())
                .containsExactly("3.00", "5.00");
        assertThat(other.read("/items?sku=A").at("/data/0/categoryId"))
                .isEqualTo(other.read("/categories").at("/data/0/id"));
    }

    @Test
    void aBranchsMoneyIsFixedOnceItHasATill() {
        assertThat(api.patch(shop.path, "currency", "KWD")
                        .ok()
                        .get("currencyDigits")
                        .asInt())
                .isEqualTo(3);
        shop.till();

        assertThat(api.patch(shop.path, "pricesIncludeTax", true).problem()).isEqualTo("409 fixed_once_trading");
    }

    @Test
    void copyingPricesRepricesPacksToo() {
        var other = new Shop();
        shop.item(
                "0.50",
                "sku",
                "EGG",
                "name",
                "Eggs",
                "packs",
                List.of(json("name", "Box", "size", "6", "price", "2.80")));
        other.item(
                "0.40",
                "sku",
                "EGG",
                "name",
                "Eggs",
                "packs",
                List.of(json("name", "Caja", "size", "6", "price", "2.20")));

        shop.owner
                .api
                .post(
                        shop.path + "/items/copy",
                        "toLocationIds",
                        List.of(other.id),
                        "addMissing",
                        false,
                        "updatePrices",
                        true)
                .ok();

        assertThat(other.read("/items").at("/data/0/packs/0"))
                .isEqualTo(json("name", "Caja", "size", "6", "price", "2.80"));
    }
}
