package flux.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flux.harness.Server;
import flux.harness.Shop;
import flux.protocol.Folding;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The till's TypeScript passes the same vectors. */
class SearchIT {
    private final Shop shop = new Shop();

    @Test
    void everyListFindsANameHoweverItIsTyped() throws IOException {
        for (var vector : vectors("search")) {
            var name = vector.get("stored").asText();
            for (var list : List.of("items", "customers", "suppliers", "categories", "units")) {
                var id = add(list, "name", name, "sku", "X");
                assertFinds(vector, "/" + list, id);
                assertFinds(vector, "/audit", id);
                shop.owner.api.delete(shop.path + "/" + list + "/" + id).ok();
            }
        }
    }

    @Test
    void aPhoneIsFoundHoweverItWasStoredOrTypedAndTheExportAgrees() throws IOException {
        for (var vector : vectors("phone")) {
            for (var list : List.of("customers", "suppliers")) {
                var id = add(list, "name", "Ana", "phone", vector.get("stored").asText());
                assertFinds(vector, "/" + list, id);
                assertFinds(vector, "/reports/" + list, "Ana");
                shop.owner.api.delete(shop.path + "/" + list + "/" + id).ok();
            }
        }
    }

    @Test
    void theDatabaseFoldsTextAsTheServerDoes() throws Exception {
        var texts = new ArrayList<String>();
        vectors("folding").forEach(vector -> texts.add(vector.get("text").asText()));
        IntStream.range(' ', 0x20000)
                .filter(each -> Character.isDefined(each) && Character.getType(each) != Character.SURROGATE)
                .filter(each -> !Character.isIdeographic(each) && (each < 0xac00 || each >= 0xf900))
                .forEach(each -> texts.add("a" + Character.toString(each) + "z"));
        var sql = "select text, " + SearchText.inSql("text") + " from unnest(?) text";

        var differing = new ArrayList<String>();
        try (var connection = Server.shared().logins().app().connect();
                var query = connection.prepareStatement(sql)) {
            query.setArray(1, connection.createArrayOf("text", texts.toArray()));
            try (var rows = query.executeQuery()) {
                while (rows.next()) {
                    var folded =
                            rows.getString(2).replaceAll("[\\s\\p{Z}]+", " ").strip();
                    if (!folded.equals(Folding.of(rows.getString(1)))) {
                        differing.add(rows.getString(1));
                    }
                }
            }
        }
        assertThat(differing).isEmpty();
    }

    @Test
    void anImportKeepsApartNamesThatOnlyASearchTakesForOne() {
        var items = "name,price,category,unit\nMasło,1,Sıra,1-2 kg\nMaslo,2,Sira,12 kg\n";
        for (int time = 0; time < 2; time++) {
            upload("items", items);
            upload("customers", "name\nO'Neil\nONeil\n");
        }

        assertThat(names("items")).containsExactlyInAnyOrder("Masło", "Maslo");
        assertThat(names("categories")).containsExactlyInAnyOrder("Sıra", "Sira");
        assertThat(names("units")).contains("1-2 kg", "12 kg");
        assertThat(names("customers")).containsExactlyInAnyOrder("O'Neil", "ONeil");
    }

    @Test
    void skusThatASearchTakesForOneStayTwo() {
        List.of("A-1", "A1").forEach(sku -> shop.item("1.00", "name", "Bolt", "sku", sku));

        assertThat(shop.read("/items?q=a1").findValuesAsText("sku")).containsExactlyInAnyOrder("A-1", "A1");
    }

    private void assertFinds(JsonNode vector, String list, String mark) {
        var found =
                shop.read(list + "?q=" + URLEncoder.encode(vector.get("typed").asText(), UTF_8));
        assertThat(found.get("data").toString().contains(mark))
                .as("%s, in %s", vector.get("name"), list)
                .isEqualTo(vector.get("finds").asBoolean());
    }

    private String add(String list, Object... fields) {
        return shop.owner
                .api
                .post(shop.path + "/" + list, fields)
                .ok()
                .get("id")
                .asText();
    }

    private void upload(String list, String file) {
        var address = shop.path + "/" + list + "/import";
        shop.owner
                .api
                .send("POST", address, file.getBytes(UTF_8), "Content-Type", "application/octet-stream")
                .ok();
    }

    private List<String> names(String list) {
        return shop.read("/" + list).findValuesAsText("name");
    }

    private static JsonNode vectors(String name) throws IOException {
        var vectors = new ObjectMapper().readTree(new File("../sync-protocol/vectors/" + name + ".json"));
        assertThat(vectors).isNotEmpty();
        return vectors;
    }
}
