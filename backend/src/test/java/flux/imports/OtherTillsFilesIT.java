package flux.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Shop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;

/** Nothing in a file is dropped or guessed unseen. */
class OtherTillsFilesIT {
    private final Shop shop = new Shop();

    @Test
    void zohosTaxIsTakenAndWhatItHasRetiredIsNotOnSale() {
        var answer = upload("zoho-tax.csv", "?openingStock=true").ok();

        assertThat(items("name", "price", "taxRate"))
                .containsExactly("Lentils 10KG 40.00 15", "Paper cups 20X50 55.00 15");
        assertThat(answer.at("/problems/0/row").asInt()).isEqualTo(4);
        assertThat(answer.at("/problems/0/message").asText()).contains("not on sale");
        assertThat(texts(answer.get("unusedColumns"))).containsExactly("Tax Name", "Tax Type", "Product Type");
    }

    @Test
    void anIndianItemIsTaxedAtTheRateWithinItsState() {
        upload("zoho-india.csv", "").ok();

        assertThat(items("name", "price", "taxRate"))
                .containsExactly("Glass jar 95.00 18", "Plastic tub 150.00 18", "Steel ladle 80.00 5");
    }

    @Test
    void goodsAndServiceAreNoCategories() {
        upload("zoho-category.csv", "").ok();

        assertThat(shop.read("/categories").findValuesAsText("name")).containsExactly("Hinges", "Labour", "Locks");
    }

    @Test
    void aColumnOfZerosIsNeverThePriceUnasked() {
        upload("zero-price-column.csv", "").ok();
        assertThat(items("price")).containsExactly("1.50", "2.75", "7.00");

        var asked = send("name,Price,Shelf\nTea,0,2.5\nRice,0.00,3", "");
        assertThat(asked.problem()).isEqualTo("422 choice_needed");
        assertThat(texts(asked.body().get("choices"))).containsExactly("Price", "Shelf");
        assertThat(warnings(send("name,Price\nTea,0", "?price=Price").ok())).contains("prices_zero");
    }

    @Test
    void stockThatIsAskedForIsFoundOrSaidToBeMissing() {
        assertThat(warnings(upload("vyapar-stock.csv", "").ok())).contains("stock_not_taken");
        upload("vyapar-stock.csv", "?openingStock=true").ok();

        assertThat(items("name", "price")).containsExactly("Blue pen 5.00", "Ginger biscuit 10.00", "Neem soap 30.00");
        assertThat(shop.read("/items").get("data")).extracting(shop::onHand).containsExactly("25", "40", "7");
        assertThat(warnings(upload("vyapar-stock.csv", "?openingStock=true").ok()))
                .contains("stock_kept");
        assertThat(warnings(upload("gbk.csv", "?openingStock=true").ok())).contains("stock_not_found");
    }

    @Test
    void itemsAreNamedByTheColumnThatNamesThemAll() {
        upload("titolo.csv", "").ok();
        send("Product,Description,Price\n,Tea,1\nx,Rice,2\n,Salt,3", "").ok();

        assertThat(items("name"))
                .containsExactly(
                        "Dama in legno", "Mazzo di carte", "Puzzle 500 pezzi", "Rice", "Salt", "Tea", "Trottola");
    }

    @Test
    void aFileWithNoHeaderKeepsItsFirstRow() {
        assertThat(upload("no-header.csv", "").problem()).isEqualTo("422 choice_needed");

        assertThat(warnings(upload("no-header.csv", "?name=%231&price=%232").ok()))
                .contains("no_header");
        assertThat(items("price")).containsExactlyInAnyOrder("190.00", "540.00", "95.00");

        post("/suppliers/import?header=false&name=%231", "Dairy\nMill".getBytes(UTF_8))
                .ok();
        assertThat(shop.read("/suppliers").findValuesAsText("name")).containsExactly("Dairy", "Mill");
    }

    @Test
    void aStockSummarysHeadingsAreCategoriesAndItsRatesAreCosts() {
        var answer = upload("tally-summary.csv", "?openingStock=true").ok();

        assertThat(items("name")).containsExactly("Patch lead 1m", "Patch lead 3m", "Wired mouse");
        assertThat(shop.read("/categories").findValuesAsText("name")).containsExactly("Cables", "Mice");
        assertThat(answer.at("/columns/cost").asText()).isEqualTo("Rate");
        assertThat(answer.at("/doubts/0/parameter").asText()).isEqualTo("price");

        var withQuantities = "Particulars,Quantity,Rate,Value\nPens,30 Nos,4,120\nRed,10 Nos,2,20\nBlue,20 Nos,5,100";
        assertThat(send(withQuantities, "").ok().get("created").asInt()).isEqualTo(2);
    }

    @Test
    void aHiddenSheetIsNamedAndReadOnlyIfChosen() {
        var answer = upload("hidden-sheet.xlsx", "").ok();
        assertThat(items("name", "price")).containsExactly("Rice 3.10", "Tea 2.50");
        assertThat(answer.get("source").asText()).isEqualTo("Prices");
        assertThat(texts(answer.get("unusedSheets"))).containsExactly("Old prices");

        upload("hidden-sheet.xlsx", "?sheet=Old+prices").ok();
        assertThat(items("price")).containsExactly("1.00", "1.00", "1.00");
        assertThat(upload("hidden-sheet.xlsx", "?sheet=Other").problem()).isEqualTo("422 unknown_sheet");
    }

    @Test
    void sheetsAreOneListIfTheirColumnsAgreeAndADoubtIfNot() throws IOException {
        upload("two-sheets.xlsx", "").ok();
        assertThat(items("name")).containsExactly("Bread", "Cola", "Rice", "Tea");

        var answer = post("/items/import", workbook("Shelf\nName,Price\nJam,2", "Sold\nItem,Price\nFig,3"))
                .ok();
        assertThat(texts(answer.at("/doubts/0/choices"))).containsExactly("Shelf", "Sold");
        assertThat(items("name")).contains("Jam").doesNotContain("Fig");
    }

    @Test
    void aHeadingEndsWithItsSheetAndSheetsPastTheFiftiethAreNamed() throws IOException {
        var sheets = Stream.concat(
                Stream.of("A\nSku,Name,Price\n,Teas\n1,Green,2\n2,Black,3", "B\nSku,Name,Price\n3,Soap,1"),
                IntStream.rangeClosed(3, 51).mapToObj(number -> "Notes " + number + "\nNothing"));

        var answer =
                post("/items/import", workbook(sheets.toArray(String[]::new))).ok();

        assertThat(texts(answer.get("unusedSheets"))).contains("Notes 51");
        assertThat(items("name", "categoryId")).hasSize(3).contains("Soap ");
    }

    @Test
    void suppliersAreNotTakenForCustomersThoughTheirSheetsLookAlike() throws IOException {
        var file = workbook("Customers\nName,Balance\nAsha,10", "Suppliers\nName,Balance\nDairy,900");

        post("/customers/import", file).ok();
        post("/suppliers/import", file).ok();

        assertThat(shop.read("/customers").findValuesAsText("name")).containsExactly("Asha");
        assertThat(shop.read("/suppliers").findValuesAsText("name")).containsExactly("Dairy");
    }

    @Test
    void aFileWithOnePlainReadingIsNotStoppedByADoubt() {
        var sparse = send("name,Price,RRP\nTea,2,3\nHam,,9\nFig,,4", "").ok();
        var blank = send("name,Price,Aisle\nEgg,,3\nJam,,7", "").ok();
        var zeros = send("name,Price\nMap,0\nPen,0", "").ok();
        send("name,Price\nBag,0", "").ok();
        send("name,Price,价格\nNut,4,4", "").ok();

        assertThat(List.of(sparse, blank, zeros))
                .allMatch(answer -> answer.at("/doubts/0/parameter").asText().equals("price"));
        assertThat(items("name", "price"))
                .containsExactly("Bag 0.00", "Egg ", "Fig ", "Ham ", "Jam ", "Map ", "Nut 4.00", "Pen ", "Tea 2.00");
        assertThat(send("name,price,Available stock,Stock\nOil,1,3,5", "?openingStock=true")
                        .ok()
                        .at("/columns/stock")
                        .asText())
                .isEqualTo("Stock");
    }

    @Test
    void aVariantThatTheFirstReleaseNamedIsFoundAgain() {
        send("name,price\n\"Latte, Latte large\",3", "").ok();

        send("Item Name,Variation Name,Price\nLatte,Latte large,3.20", "").ok();

        assertThat(items("name", "price")).containsExactly("Latte large 3.20");
    }

    @Test
    void anItemIsFoundAgainWhenItsSkuComesFromAnotherColumn() {
        var file = "id,Kode Barang,name,barcode,price\n7,T-1,Tea,,2\n8,J-1,Jam,4006381333931,3";
        send(file, "?sku=-").ok();
        send(file, "?sku=id").ok();
        send(file, "").ok();
        send("sku,name,price\nT-2,Tea,5", "").ok();

        assertThat(items("sku")).containsExactlyInAnyOrder("J-1", "T-1", "T-2");
    }

    @Test
    void anInactiveRowIsOneItemHoweverOftenItIsImported() {
        shop.item("1.00", "name", "Fig");
        var file =
                "sku,name,barcode,price,stock,status\nT,Tea,4006381333931,2,5,%1$s\n,Jam,,3,,%1$s\n,Fig,,1,,inactive";
        send(file.formatted("inactive"), "?openingStock=true").ok();

        for (var status : List.of("inactive", "active")) {
            var again = send(file.formatted(status), "?openingStock=true").ok();
            assertThat(again.get("created").asInt()).isZero();
            assertThat(again.get("openingEntries").asInt()).isZero();
        }
        assertThat(items("name")).containsExactly("Jam", "Tea");
        assertThat(shop.read("/items").at("/data/1/barcodes/0").asText()).isEqualTo("4006381333931");
    }

    @Test
    void aTotalOfTotalsIsNoItemAndSomaIsACustomer() {
        send("name,price,worth\nTea,2,20\nJam,5,50\nSubtotal,7,70\nFig,1,9\nTotal shop,8,\nTotal worth,,79", "")
                .ok();
        post("/customers/import", "name,balance\nAsha,90\nSoma,40\nBala,5\nTotal,135".getBytes(UTF_8))
                .ok();

        assertThat(items("name")).containsExactly("Fig", "Jam", "Tea");
        assertThat(shop.read("/customers").findValuesAsText("name")).containsExactly("Asha", "Bala", "Soma");
    }

    @Test
    void aCellIsReadAsItsFormatShowsIt() {
        var answer = upload("cell-formats.xlsx", "").ok();

        assertThat(items("name", "price", "taxRate")).containsExactly("Rice 3.10 20", "Salt 0.80 20", "Tea  20");
        assertThat(answer.at("/problems/0/message").asText()).contains("2026-05-01");
    }

    @Test
    void aGuessedCodePageIsAlwaysInTheAnswer() {
        var answer = upload("gbk.csv", "").ok();

        assertThat(items("name")).containsExactlyInAnyOrder("绿茶", "大米", "Salt");
        assertThat(answer.get("warnings").toString()).contains("encoding_guessed", "GB18030");
        assertThat(warnings(upload("gbk.csv", "?encoding=GBK").ok())).doesNotContain("encoding_guessed");
    }

    @Test
    void aTotalsRowIsNoItemWhereverItStandsButAToothpasteIs() {
        var answer = send("""
                name,price
                TOTAL,20.50
                Tea,2
                Jam,5
                Total food,7
                Brush,4
                Total,3.50
                Colgate Total,6
                Subtotal,13.50
                """, "").ok();

        assertThat(items("name")).containsExactly("Brush", "Colgate Total", "Jam", "Tea", "Total");
        assertThat(answer.get("skipped").findValuesAsText("row")).containsExactly("2", "5", "9");
    }

    @Test
    void usualTitlesAreKnownInSixMoreLanguages() {
        var headers = List.of(
                "Codice articolo;Nome prodotto;Prezzo d'acquisto;Prezzo di vendita;Aliquota IVA;Giacenza",
                "STOK KODU;ÜRÜN ADI;Alış Fiyatı;SATIŞ FİYATI;KDV Oranı;Miktar",
                "Kode Barang;Nama Barang;Harga Beli;Harga Jual;PPN;Stok",
                "Артикул;Наименование;Закупочная цена;Цена, ₽;Ставка НДС;Остаток",
                "رمز الصنف;إسم الصنف;سعر الشراء;سعر البيع;الضريبة;الكمية",
                "商品编码;商品名称;进货价;零售价;税率;库存");

        assertThat(headers)
                .allSatisfy(header -> assertThat(stored(header + "\nA1;Tea;2;3;10;40", "?openingStock=true"))
                        .containsExactly("Tea A1 3.00 10 2 40"));
    }

    @Test
    void anUnusedColumnThatLooksImportantIsAskedAboutUntilItIsAnswered() {
        var file = """
                name,price,Band,Paid,Ours,Shop qty,Flag
                Tea,2.50,20%,1.90,T-1,40,active
                Jam,4.00,5%,3.10,J-7,12,inactive
                """;

        var answer = send(file, "").ok();
        assertThat(answer.get("doubts"))
                .extracting(doubt -> doubt.get("parameter").asText() + " " + texts(doubt.get("choices")))
                .containsExactly("taxRate [Band]", "cost [Paid]", "sku [Ours]", "stock [Shop qty]", "status [Flag]");
        assertThat(warnings(answer)).containsExactly("no_tax");

        var answered =
                send(file, "?taxRate=Band&cost=-&sku=-&stock=-&status=Flag").ok();
        assertThat(answered.get("doubts")).isEmpty();
        assertThat(items("name", "taxRate")).containsExactly("Tea 20");
    }

    @Test
    void taxIsARateAndNeverAnAmountOrAMark() {
        assertThat(stored("sku,name,price,CGST %,SGST %\nA,Tea,1,9,9", "")).containsExactly("Tea A 1.00 18");
        assertThat(stored("sku,name,price,VAT\nA,Tea,1,0.2", "")).containsExactly("Tea A 1.00 20");
        assertThat(stored("sku,name,price,VAT\nA,Tea,1,0.2\nB,Jam,1,Exempt\nC,Egg,1,5%", ""))
                .containsExactly("Tea A 1.00 20", "Jam B 1.00 0", "Egg C 1.00 5");
        assertThat(stored("sku,name,price,VAT\nA,Tea,3,0.50\nB,Jam,7.2,1.20\nC,Egg,2.4,0.40", ""))
                .allMatch(row -> row.endsWith(" 0"));
        assertThat(stored("sku,name,price,Tax\nA,Tea,1,1", "")).containsExactly("Tea A 1.00 0");
        assertThat(stored("sku,name,price,Tax\nA,Tea,7,1.17\nB,Jam,8,1.33\nC,Egg,5,0.83", ""))
                .allMatch(row -> row.endsWith(" 0"));
    }

    @Test
    void theShopsRateIsForNewItemsWhoseRowGivesNone() {
        shop.item("1.00", "name", "Bread", "taxRate", "4");

        send("name,price,vat\nBread,1,\nJam,2,\nMilk,1,0\nWine,9,25", "?defaultTaxRate=21")
                .ok();

        assertThat(items("name", "taxRate")).containsExactly("Bread 4", "Jam 21", "Milk 0", "Wine 25");
        assertThat(send("name,price\nJam,2", "?defaultTaxRate=lots").text()).contains("defaultTaxRate");
    }

    @Test
    void anUnlikelyResultIsPointedOut() {
        assertThat(warnings(send("sku,name,price,vat\nA,Tea,1,5\nA,Jam,1,5\nA,Egg,1,5", "")
                        .ok()))
                .containsExactly("most_left_out");
        assertThat(warnings(send("name,price,cost,vat\nFig,1,2,5", "").ok())).containsExactly("prices_below_cost");
    }

    @Test
    void aPrintedListsPageTitlesAreNoItemsAndItsHeadingsAreCategories() {
        var page = ";Price list;\nCode;Name;Price\n";
        var file = page + "CABLES;;\n1;Lead;2\n2;Plug;3\n3;Jack;1\n" + page + "MICE;;\n4;Wired;9\n5;Wireless;12\n";

        assertThat(send(file, "").ok().get("problems")).isEmpty();
        assertThat(items("name")).containsExactly("Jack", "Lead", "Plug", "Wired", "Wireless");
        assertThat(shop.read("/categories").findValuesAsText("name")).containsExactly("CABLES", "MICE");
    }

    @Test
    void unknownMarksForWeighingAndForSaleAreAskedAbout() {
        var answer = send("name,price,Weighed,Available here\nHam,9,Y,Y\nJam,2,N,N", "")
                .ok();

        assertThat(answer.get("doubts").findValuesAsText("parameter")).containsExactly("byWeight", "status");
    }

    @Test
    void aPriceTitledForTheOtherTaxBasisIsPointedOut() {
        var warned = Stream.of("Price (excl. VAT)", "Price (incl. VAT)")
                .flatMap(title ->
                        warnings(send("name,vat," + title + "\nJam,20,2", "").ok()).stream());

        boolean includesTax = shop.read("").get("pricesIncludeTax").asBoolean();
        assertThat(warned).containsExactly(includesTax ? "prices_before_tax" : "prices_with_tax");
    }

    @Test
    void rowsOnTheOtherTaxBasisAndTaxesWithNoRateArePointedOut() {
        assertThat(warnings(send("name,price,vat,Inclusive Of Tax\nPen,10,18,N\nSoap,35,5,Y", "")
                        .ok()))
                .containsExactly("some_on_other_basis");

        var answer = send("name,price,Price ex VAT,VAT code\nTea,6,5,T1\nJam,1,1,T0", "?defaultTaxRate=20")
                .ok();
        assertThat(warnings(answer)).containsExactly("tax_classes");
        assertThat(answer.get("doubts").findValuesAsText("parameter")).doesNotContain("taxRate", "sku");
    }

    @Test
    void aCustomersDebitIsAskedAbout() {
        var answer = post("/customers/import", "name,Debit\nAsha,100".getBytes(UTF_8))
                .ok();

        assertThat(answer.get("doubts").findValuesAsText("parameter")).containsExactly("balance");
    }

    @Test
    void customersAreJudgedByTheirValuesToo() {
        var file = """
                Party Name,Reach,Ring,Closing Balance,Status
                Asha,asha@example.com,+91 98765 43210,"1,23,456.00 Dr",Active
                Total,,,"1,23,456.00",
                Bala,bala@example.com,+91 98765 43211,0,Inactive
                """;

        var answer = post("/customers/import", file.getBytes(UTF_8)).ok();

        assertThat(shop.read("/customers").get("data"))
                .extracting(customer -> customer.get("email").asText() + " "
                        + customer.get("balance").asText())
                .containsExactly("asha@example.com 123456.00");
        assertThat(texts(answer.at("/doubts/0/choices"))).containsExactly("Ring");
    }

    /** Each sheet is its name, and then its rows. */
    private static byte[] workbook(String... sheets) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Test", null)) {
            for (var text : sheets) {
                var lines = text.lines().toList();
                var sheet = workbook.newWorksheet(lines.get(0));
                for (int row = 1; row < lines.size(); row++) {
                    var cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row - 1, column, cells[column]);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private Client.Reply upload(String fileName, String query) {
        try (var file = requireNonNull(getClass().getResourceAsStream("/imports/" + fileName))) {
            return post("/items/import" + query, file.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Client.Reply send(String file, String query) {
        return post("/items/import" + query, file.getBytes(UTF_8));
    }

    private Client.Reply post(String path, byte[] file) {
        return shop.owner.api.send("POST", shop.path + path, file, "Content-Type", "application/octet-stream");
    }

    private List<String> stored(String file, String query) {
        var preview =
                post("/items/import/preview" + query, file.getBytes(UTF_8)).ok();
        return preview.get("stored")
                .valueStream()
                .map(row -> String.join(" ", texts(row.get("values"))))
                .toList();
    }

    private List<String> items(String... fields) {
        return shop.read("/items")
                .get("data")
                .valueStream()
                .map(item -> Stream.of(fields)
                        .map(field -> item.path(field).asText(""))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static List<String> warnings(JsonNode answer) {
        return answer.get("warnings").findValuesAsText("code");
    }

    private static List<String> texts(JsonNode values) {
        return values.valueStream().map(JsonNode::asText).toList();
    }
}
