package flux.catalogue;

import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Pictures;
import flux.harness.Shop;
import flux.harness.Stocking;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TilesIT {
    private static final byte[] JPEG = Pictures.black("jpeg", 320, 320);

    private final Shop shop = new Shop();
    private final Client api = shop.owner.api;
    private final JsonNode wine =
            shop.stockedItem("8.00", "sku", "W1", "name", "Rioja 75 cl", "family", "Rioja", "minimumAge", 18);
    private final String winePath = shop.path + "/items/" + wine.get("id").asText();

    @Test
    void aTillReadsAPhotoAsWhatItIsAndCannotChangeIt() {
        var first = api.send("PUT", winePath + "/photo", Pictures.black("png", 8, 8))
                .ok();
        var second = api.send("PUT", winePath + "/photo", JPEG, "Content-Type", "text/html")
                .ok();
        var till = shop.till().api;

        var photo = till.get(winePath + "/photo");
        assertThat(photo.response().body()).isEqualTo(JPEG);
        assertThat(photo.header("Content-Type")).isEqualTo("image/jpeg");
        assertThat(photo.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(second.get("photoId")).isNotEqualTo(first.get("photoId"));
        assertThat(till.delete(winePath + "/photo").status()).isEqualTo(403);

        api.delete(winePath + "/photo");
        assertThat(till.get(winePath + "/photo").status()).isEqualTo(404);
        assertThat(api.get(winePath).ok().has("photoId")).isFalse();
    }

    @Test
    void onlyASmallWholeJpegOrPngIsAPhoto() {
        var drawing = "<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(UTF_8);
        var cutShort = Arrays.copyOf(Pictures.black("png", 64, 64), 45);

        assertThat(Stream.of(drawing, new byte[0], cutShort, Pictures.black("gif", 8, 8))
                        .map(this::refusalOf))
                .containsOnly("422 not_a_photo");
        assertThat(Stream.of(Pictures.black("png", 1025, 1), Arrays.copyOf(JPEG, 128 * 1024 + 1))
                        .map(this::refusalOf))
                .containsOnly("413 limit_exceeded");
    }

    @Test
    void aChangeOrAnImportThatSaysNothingOfThemKeepsFamilyAgeAndPhoto() {
        api.send("PUT", winePath + "/photo", JPEG).ok();
        api.patch(winePath, "price", "9.00").ok();
        api.send("POST", shop.path + "/items/import", "sku,name,price\nW1,Rioja 75 cl,9.50")
                .ok();

        assertThat(described(shop)).containsExactly("Rioja 75 cl: Rioja, 18, with a photo");
        assertThat(api.get(winePath).ok().get("price").asText()).isEqualTo("9.50");
    }

    @Test
    void aCopyBringsAllThreeAndATransferAllButThePhoto() {
        api.send("PUT", winePath + "/photo", JPEG).ok();
        var copiedTo = new Shop();
        var sentTo = new Shop();

        api.post(
                        shop.path + "/items/copy",
                        "toLocationIds",
                        List.of(copiedTo.id),
                        "addMissing",
                        true,
                        "updatePrices",
                        false)
                .ok();
        sentTo.owner.post(Stocking.arrivalOf(shop.owner.post(Stocking.dispatchOf(wine, "1", sentTo)), "1"));

        assertThat(described(copiedTo)).containsExactly("Rioja 75 cl: Rioja, 18, with a photo");
        var copyId = copiedTo.read("/items").at("/data/0/id").asText();
        assertThat(api.get(copiedTo.path + "/items/" + copyId + "/photo")
                        .response()
                        .body())
                .isEqualTo(JPEG);
        assertThat(described(sentTo)).containsExactly("Rioja 75 cl: Rioja, 18");
    }

    @Test
    void importedVariantsAreOneFamilyAndAnExportCarriesItOn() {
        var file =
                "Handle,Title,Option1 Value,Variant Price,Minimum age\ncap,Cap,Red,5.00,\ncap,,Blue,6.00,adult\nsaw,Saw,Default Title,9.00,16+";
        var answer = api.send("POST", shop.path + "/items/import", file).ok();
        var fresh = new Shop();
        var exported = api.get(shop.path + "/reports/items/export?format=csv&language=es")
                .response()
                .body();
        api.send("POST", fresh.path + "/items/import", exported).ok();

        assertThat(answer.at("/problems/0/message").asText()).contains("adult", "not a number of years");
        assertThat(described(fresh))
                .containsExactly("Cap, Blue: Cap, -", "Cap, Red: Cap, -", "Rioja 75 cl: Rioja, 18", "Saw: -, 16");
    }

    @Test
    void aSaleWithNoAgeCheckStandsAndIsFlagged() {
        assertThat(shop.cashier().flags(sale("8.00", line(wine, 1)))).containsExactly("age_not_checked");
        assertThat(shop.cashier().flags(sale("8.00", line(wine, 1)).with("ageChecked", true)))
                .isEmpty();
        assertThat(api.patch(winePath, "minimumAge", 0).status()).isEqualTo(422);
    }

    @Test
    void aCategoryKeepsItsColourThroughARenaming() {
        var id = api.post(shop.path + "/categories", "name", "Wine", "colour", "purple")
                .ok()
                .get("id")
                .asText();
        var path = shop.path + "/categories/" + id;

        assertThat(api.patch(path, "name", "Wines").ok().get("colour").asText()).isEqualTo("purple");
        assertThat(api.patch(path, "colour", "#fff").status()).isEqualTo(422);
    }

    private String refusalOf(byte[] file) {
        return api.send("PUT", winePath + "/photo", file).problem();
    }

    private static List<String> described(Shop branch) {
        return branch.read("/items")
                .get("data")
                .valueStream()
                .map(item -> "%s: %s, %s%s"
                        .formatted(
                                item.get("name").asText(),
                                item.path("family").asText("-"),
                                item.path("minimumAge").asText("-"),
                                item.has("photoId") ? ", with a photo" : ""))
                .toList();
    }
}
