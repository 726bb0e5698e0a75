package flux.imports;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Client;
import flux.harness.Shop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;

class ImportIT {
    private static final String CLEAN = "Barcode,Name,Price\n036000291452,Café crème,1234.50\n007,Piñata,0.99\n";
    private static final List<String> CLEAN_ITEMS =
            List.of("Café crème 1234.50 [\"036000291452\"]", "Piñata 0.99 [\"007\"]");

    private final Shop shop = new Shop();

    @Test
    void aFileGivesTheSameItemsHoweverItWasSavedAndNeverDoubles() throws IOException {
        var saved = List.of(
                CLEAN.getBytes(UTF_8),
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE),
                CLEAN.getBytes(StandardCharsets.UTF_16BE),
                CLEAN.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")),
                CLEAN.replace('\n', '\r').getBytes(Charset.forName("x-MacRoman")),
                "sep=;\nCódigo de barras;NOMBRE;Precio\n036000291452;Café crème;1.234,50 €\n007;Piñata;0,99\n"
                        .getBytes(UTF_8),
                "Price list, March\n\n EAN | Bezeichnung |Preis (EUR)\n'036000291452| \"Café\ncrème\" |1 234,50\n||\n007|Piñata |,99\n|Summe|1235,49\n"
                        .getBytes(UTF_8),
                "code-barres,désignation,prix\n\"=\"\"036000291452\"\"\",Café crème,\"$1,234.50\"\n007,Piñata,USD 0.99"
                        .getBytes(UTF_8),
                workbook());

        for (var file : saved) {
            var fresh = new Shop();
            for (var branch : List.of(fresh, shop)) {
                var answer = upload(branch, "items", "", file).ok();
                assertThat(items(branch)).as(answer.toString()).isEqualTo(CLEAN_ITEMS);
                assertThat(answer.get("problems")).isEmpty();
            }
        }
    }

    @Test
    void legacyCodePagesOfOtherAlphabetsAreRecognised() {
        var names = Map.of(
                "windows-1250",
                "Čokolada mliječna s lješnjacima i voćem",
                "windows-1251",
                "Молоко пастеризованное отборное в бутылке, большое");
        names.forEach((charset, name) -> {
            var branch = new Shop();
            upload(branch, "items", "", ("name;price\n" + name + ";1").getBytes(Charset.forName(charset)))
                    .ok();
            assertThat(items(branch)).containsExactly(name + " 1.00 []");
        });
    }

    @Test
    void aStrayByteSpoilsOnlyItsOwnRow() {
        var file = "name,price\nCafé crème brûlée,1\nTea?,2".getBytes(UTF_8);
        file[file.length - 3] = (byte) 0xE9;

        assertThat(upload(shop, "items", "", file).ok().get("problems"))
                .extracting(problem -> problem.get("row").asInt())
                .containsExactly(3);
        assertThat(items(shop)).contains("Café crème brûlée 1.00 []");
    }

    @Test
    void whatCouldBeReadTwoWaysIsAskedAbout() {
        var twoPrices = "name,Price A,Price B\nTea,1,2";
        var twoMarks = "name;price\nSofa;1,234";
        var strangeTitle = "name,Hinta\nTee,5";

        assertThat(Stream.of(twoPrices, twoMarks, strangeTitle)
                        .map(file -> upload("", file))
                        .map(reply -> reply.problem() + " " + reply.body().get("choices")))
                .containsExactly(
                        "422 choice_needed [\"Price A\",\"Price B\"]",
                        "422 choice_needed [\"point\",\"comma\"]",
                        "422 choice_needed [\"Hinta\"]");
        assertThat(items(shop)).isEmpty();

        upload("?price=price+b", twoPrices).ok();
        upload("?decimalMark=point", twoMarks).ok();
        upload("", "name;price\nBed;1.500\nPillow;9,95").ok();
        assertThat(items(shop)).containsExactly("Bed 1500.00 []", "Pillow 9.95 []", "Sofa 1234.00 []", "Tea 2.00 []");
    }

    @Test
    void everyRowIsAccountedForAndABadCellCostsOnlyItself() {
        var answer = upload("", """
                sku,name,barcode,price
                1,Damaged,4.00638E+12,1.00
                2,Unpriced,,call us
                3,,,2.00
                1,Repeated,,3.00
                5,Negative,,-4
                6,Shifted,,5,99
                """).ok();

        assertThat(answer.get("problems"))
                .extracting(problem -> problem.get("row") + " " + problem.get("leftOut"))
                .containsExactly("2 false", "3 false", "4 true", "5 true", "6 false", "7 true");
        assertThat(answer.at("/problems/0/message").asText()).contains("4.00638E+12", "lost digits");
        assertThat(items(shop)).containsExactly("Damaged 1.00 []", "Negative ask []", "Unpriced ask []");
    }

    @Test
    void otherTillsVariantsBecomeItemsOfTheirOwn() {
        var exports = List.of(
                "Handle,Title,Option1 Value,Variant SKU,Variant Price,Image Src\ncap,Cap,Red,,5.00,a\ncap,,Blue,,6.00,\ncap,,,,,b\nmug,Mug,Default Title,,7.00,",
                "Token,Item Name,Variation Name,SKU,Price,Option Value 1,Tax - State (8.25%)\nT1,Latte,Large,,4.50,Large,Y\nT2,Cake,Regular,,variable,,N",
                "Handle,SKU,Name,Option 1 value,Cost,Price [Main]\npen,10,Pen,Black,1,2.00\npen,11,,Green,1,2.10",
                "ID,Type,SKU,Name,Sale price,Regular price,Parent\n1,variable,hat,Hat,,,\n2,variation,hat-s,Hat - S,8,9,hat",
                "id,handle,sku,name,variant_option_one_value,supply_price,retail_price\nu-1,sock,20,Sock,Wool,1,3.00",
                "System ID,UPC,EAN,Custom SKU,Description,Default Cost,Price\n210000000001,036000291452,4006381333931,,Rope,2,12.00",
                "Internal Reference,Name,Sales Price,Cost,Variant Values\nDESK,Desk,140.00,80,Oak");

        exports.forEach(file -> upload("", file).ok());

        assertThat(items(shop))
                .containsExactly(
                        "Cake ask []",
                        "Cap, Blue 6.00 []",
                        "Cap, Red 5.00 []",
                        "Desk, Oak 140.00 []",
                        "Hat - S 9.00 []",
                        "Latte, Large 4.50 []",
                        "Mug 7.00 []",
                        "Pen, Black 2.00 []",
                        "Pen, Green 2.10 []",
                        "Rope 12.00 [\"036000291452\",\"4006381333931\"]",
                        "Sock, Wool 3.00 []");
        assertThat(shop.read("/items?q=latte").at("/data/0/taxRate").asText()).isEqualTo("8.25");
    }

    @Test
    void aDryRunChangesNothingAndARowWithNoSkuUpdatesItsNamesake() {
        shop.item("1.00", "name", "Green tea");
        var file = "name,price\nGREEN TEA,2.00\nMint tea,3.00";

        var dry = upload("?dryRun=true", file).ok();
        assertThat(items(shop)).containsExactly("Green tea 1.00 []");

        assertThat(upload("", file).ok()).isEqualTo(dry);
        assertThat(items(shop)).containsExactly("GREEN TEA 2.00 []", "Mint tea 3.00 []");
    }

    @Test
    void openingStockObeysTheAdjustmentPolicyAndComesInOnce() {
        shop.policy("adjustmentApprovalValue", "10");
        var path = shop.path + "/items/import?openingStock=true";
        var file = "sku,name,price,cost,stock\nA,Tea,3,2,40";

        assertThat(shop.manager()
                        .api
                        .send("POST", path, file)
                        .ok()
                        .get("openingHeld")
                        .asBoolean())
                .isTrue();
        shop.manager().api.send("POST", path + "&language=es", file).ok();
        var held = shop.read("/reviews").get("data");
        assertThat(held).hasSize(1);
        shop.owner.post(operation("approval.decide", "operationId", held.at("/0/id"), "decision", "approve"));
        shop.owner.api.send("POST", path, file).ok();

        assertThat(shop.onHand(shop.read("/items").at("/data/0"))).isEqualTo("40");
    }

    @Test
    void customersComeWithTheirBalancesOnceAndNamesakesStayApart() {
        var file = "First name;Last name;Phone;Balance\nCorner;Café;0163 1;12,50\nCorner;Café;0163 2;0".getBytes(UTF_8);

        upload(shop, "customers", "", file).ok();
        upload(shop, "customers", "", file).ok();

        assertThat(shop.read("/customers").get("data"))
                .extracting(customer -> customer.get("balance").asText())
                .containsExactly("12.50", "0.00");
    }

    @Test
    void whatIsTooLargeOrUnreadableIsRefusedWithItsCauseAndChangesNothing() throws IOException {
        var bomb = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[40 << 20]);
        }

        assertThat(upload(shop, "items", "", bomb.toByteArray()).problem()).isEqualTo("413 limit_exceeded");
        assertThat(upload(shop, "items", "", new byte[51 << 20]).text()).contains("50 MB");
        assertThat(upload("", "name\n" + "x\n".repeat(250_001)).text()).contains("250,000 rows");
        assertThat(upload("", "name,price\nTea,1\n\"Unclosed,2\nMore,3").text()).contains("Row 3", "quotation mark");
        assertThat(upload(shop, "items", "", Arrays.copyOf(workbook(), 900)).problem())
                .isEqualTo("422 unreadable_file");
        assertThat(items(shop)).isEmpty();
    }

    @Test
    void packsAreReadAndNeverTakeAnotherItemsBarcode() {
        shop.item("1.00", "name", "Tea", "barcodes", List.of("77"));

        var answer = upload("", """
                sku,name,price,packs
                E,Egg,0.40,Box|6|2.20|66;Tray | 30 | | 77
                F,Fig,0.30,Box | 0 | |
                G,Gum,0.20,Strip | 5 | | 66
                """).ok();

        assertThat(answer.get("problems"))
                .extracting(problem -> problem.get("row").asInt())
                .containsExactly(2, 3, 4);
        assertThat(shop.read("/items?barcode=66").at("/data/0/packs"))
                .containsExactly(
                        json("name", "Box", "size", "6", "price", "2.20", "barcode", "66"),
                        json("name", "Tray", "size", "30"));
    }

    @Test
    void aHeaderWithNothingBelowItIsRefusedAsSuch() {
        assertThat(List.of("sku,name,price", "sku,name,price\r\n,,\r\n\r\n", "Price list\nsku;name;price\n"))
                .allSatisfy(
                        file -> assertThat(upload("", file).text()).contains("unreadable_file", "no rows below it"));
    }

    @Test
    void aRuleAcrossTheTableIsNobodysName() {
        upload(shop, "suppliers", "", "```\nname,phone\n-----,-----\nDairy,1\n=====\n```".getBytes(UTF_8))
                .ok();

        assertThat(shop.read("/suppliers").findValuesAsText("name")).containsExactly("Dairy");
    }

    private static byte[] workbook() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Test", null)) {
            workbook.newWorksheet("Notes").value(0, 0, "See the next sheet");
            var sheet = workbook.newWorksheet("Prices");
            List.of("Barcode", "Name", "Price")
                    .forEach(title ->
                            sheet.value(1, List.of("Barcode", "Name", "Price").indexOf(title), title));
            sheet.value(2, 0, 36000291452L);
            sheet.value(2, 1, "Café crème");
            sheet.value(2, 2, 1234.5000000000002);
            sheet.value(3, 0, 7);
            sheet.style(3, 0).format("000").set();
            sheet.value(3, 1, "Piñata");
            sheet.value(3, 2, "0,99");
        }
        return bytes.toByteArray();
    }

    private Client.Reply upload(String query, String file) {
        return upload(shop, "items", query, file.getBytes(UTF_8));
    }

    private static Client.Reply upload(Shop branch, String list, String query, byte[] file) {
        return branch.owner.api.send(
                "POST", branch.path + "/" + list + "/import" + query, file, "Content-Type", "application/octet-stream");
    }

    private static List<String> items(Shop branch) {
        return branch.read("/items")
                .get("data")
                .valueStream()
                .map(item ->
                        item.get("name").asText() + " " + item.path("price").asText("ask") + " " + item.get("barcodes"))
                .toList();
    }
}
