package flux.reports;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Client;
import flux.harness.Shop;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportsIT {
    private final Shop shop = new Shop();

    @BeforeEach
    void addAwkwardItems() {
        shop.item("1234.50", "sku", "007", "name", "=1+1", "barcodes", List.of("036000291452"), "taxRate", "5.5");
        shop.item(
                "0.40",
                "sku",
                "egg",
                "family",
                "Eggs",
                "minimumAge",
                16,
                "packs",
                List.of(
                        json("name", "Box; small", "size", "6", "price", "2.20", "barcode", "66"),
                        json("name", "Tray", "size", "30")));
        shop.item(null, "sku", "-x", "name", "Crème \"brûlée\", 2", "barcodes", List.of("1", "02"), "tracksLots", true);
    }

    @Test
    void csvKeepsTextAsTextAndCodesWhole() {
        assertThat(export("items", "csv").text())
                .startsWith("\uFEFFSKU,Name,Price")
                .contains(
                        "\"=\"\"007\"\"\",'=1+1,1234.50,5.5,\"=\"\"036000291452\"\"\"",
                        "'-x,\"Crème \"\"brûlée\"\", 2\"");
        assertThat(shop.read("/audit?kind=report.export").at("/data/0/label").asText())
                .isEqualTo("Items");
    }

    @Test
    void xlsxHasNumbersAsNumbersAndNoFormulas() throws IOException {
        try (var workbook = new ReadableWorkbook(
                new ByteArrayInputStream(export("items", "xlsx").response().body()))) {
            var row = workbook.getFirstSheet().read().stream()
                    .filter(each -> each.getCellText(0).equals("007"))
                    .findFirst()
                    .orElseThrow();

            assertThat(IntStream.range(0, 5)
                            .mapToObj(column -> row.getCell(column).getType()))
                    .containsExactly(
                            CellType.STRING, CellType.STRING, CellType.NUMBER, CellType.NUMBER, CellType.STRING);
            assertThat(List.of(row.getCellText(1), row.getCellText(4))).containsExactly("=1+1", "036000291452");
        }
    }

    @Test
    void fluxsOwnExportsImportBackUnchangedAndIntoANewBranch() {
        shop.owner.post(operation(
                "account.opening",
                "customerId",
                shop.customer("phone", "+44 1632", "creditLimit", "50", "address", "1 Quay\nLeith"),
                "amount",
                "-12.50"));
        shop.supplier();
        shop.customer("customerGroup", "Trade", "exemptFrom", List.of("GST", "Bottle deposit"));
        var group = shop.taxGroup(
                json("name", "GST", "percent", "5"),
                json("name", "QST; Québec", "percent", "9.975", "compound", true),
                json("name", "Bottle deposit", "perUnit", "0.10", "onTop", true));
        shop.item("2.00", "name", "Cider", "taxGroupId", group);
        assertThat(export("items", "csv").text())
                .contains("GST | 5%; QST; Québec | 9.975% | compound; Bottle deposit | 0.1 | on top");
        assertThat(export("customers", "csv").text()).contains("Trade", "GST; Bottle deposit");
        assertThat(export("tax", "csv").text()).startsWith("\uFEFFTax rate,Before tax,Tax,Total,Name");
        for (var format : List.of("csv", "xlsx", "csv&language=es")) {
            var fresh = new Shop();
            for (var list : List.of("items", "customers", "suppliers")) {
                var file = export(list, format).response().body();

                var again = shop.owner
                        .api
                        .send("POST", shop.path + "/" + list + "/import", file)
                        .ok();
                assertThat(again.get("unchanged")).as(again.toString()).isEqualTo(again.get("rows"));
                assertThat(again.get("unusedSheets")).isEmpty();

                fresh.owner
                        .api
                        .send("POST", fresh.path + "/" + list + "/import", file)
                        .ok();
                assertThat(fresh.owner
                                .api
                                .get(fresh.path + "/reports/" + list + "/export")
                                .text())
                        .isEqualTo(export(list, "csv").text().replace("\"1 Quay\nLeith\"", "1 Quay Leith"));
            }
        }
    }

    @Test
    void theAuditLogNamesAnExportInTheLanguageItWasMadeIn() {
        shop.owner.api.get(shop.path + "/reports/items/export?language=es");

        var entry = shop.read("/audit?kind=report.export").at("/data/0");
        assertThat(entry.get("label").asText()).isEqualTo("Artículos");
        assertThat(entry.at("/details/report").asText()).isEqualTo("items");
    }

    @Test
    void anExportSaysItsBranchPeriodAndFiltersAndACsvKeepsItsReleasedHeaders() throws IOException {
        var quay = new Shop("name", "Quay \"Señor\" " + shop.id.substring(30));
        var tea = quay.item("1.00", "name", "Green tea").get("id").asText();
        var path = quay.path
                + "/reports/lines-sold/export?from=2025-03-01&to=2025-03-31&q=gr%0D%0Aeen&kind=unheeded&itemId=" + tea;
        var csv = quay.owner.api.get(path);

        assertThat(csv.text()).isEqualTo("\uFEFFNumber,Time,Kind,Item,Quantity,Sales,Returns,Net\r\n");
        assertThat(csv.response().headers().firstValue("Content-Disposition").orElseThrow())
                .containsPattern("filename=\"lines-sold_quay-senor-\\w+_2025-03-01_2025-03-31_gr-een_green-tea.csv\"");
        var file = quay.owner.api.get(path + "&format=xlsx").response().body();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            assertThat(workbook.findSheet("Flux info").orElseThrow().read())
                    .extracting(row -> row.getCellText(0) + ": " + row.getCellText(1))
                    .contains(
                            "Report: Items sold and returned", "From: 2025-03-01", "To: 2025-03-31", "Item: Green tea")
                    .noneMatch(fact -> fact.contains("unheeded"));
        }
    }

    private Client.Reply export(String report, String format) {
        return shop.owner.api.get(shop.path + "/reports/" + report + "/export?format=" + format);
    }
}
