package flux.accounting;

import static flux.accounting.Accountant.at;
import static flux.accounting.Accountant.day;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.correctionOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import flux.harness.Stocking;
import flux.harness.Together;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

/** What the accountant is given, and that nothing reaches them twice or never. */
class HandoverIT {
    private final Shop shop = new Shop();
    private final Accountant accountant = new Accountant(shop);
    private final JsonNode service = shop.item("1.00");

    @Test
    void aLateSaleLeavesItsDayAsItWasAndComesOnceInACorrectingEntry() {
        sell(10, at(5, 9));
        var first = accountant.download(5, 5);
        sell(7, at(5, 10));
        sell(3, at(3, 9));

        assertThat(accountant.download(5, 5)).isEqualTo(first);
        assertThat(accountant.look(5, 5).get("changedDays").toString()).contains(day(5).toString());
        var since = accountant.download(4, 0);

        assertThat(sales(since)).containsExactly("4 C1 7.00", "3 3.00");
        assertThat(since).contains("correcting entry 1, for " + day(5));
        assertThat(sales(accountant.download(9, 0))).containsExactly("5 10.00", "4 C1 7.00", "3 3.00");
        assertThat(accountant.download(4, 0)).isEqualTo(since);
        assertThat(accountant.look(5, 5).get("changedDays")).isEmpty();
    }

    @Test
    void lookingHandsNothingOverAndOnlyThoseWhoMayExportDownload() {
        sell(10, at(5, 9));
        var journal = shop.path + "/journal?from=" + day(5);
        assertThat(shop.auditor()
                        .api
                        .get(journal)
                        .ok()
                        .at("/entries/0/handedOver")
                        .asBoolean(true))
                .isFalse();
        assertThat(shop.auditor().api.get(journal + "&format=hledger").status()).isEqualTo(403);
        shop.policy("managerMayExport", false);
        assertThat(Stream.of(
                        journal,
                        journal + "&format=csv",
                        shop.path + "/journal/month",
                        shop.path + "/journal/accounts"))
                .allMatch(address -> shop.manager().api.get(address).status() == 403);
        sell(7, at(5, 10));

        assertThat(sales(accountant.download(5, 0))).containsExactly("5 17.00");
        assertThat(shop.auditKinds()).containsOnlyOnce("journal.export");
    }

    @Test
    void todayIsCorrectedTodayAndDaysToComeAreNotHandedOver() {
        sell(10, Instant.now());
        assertThat(sales(accountant.download(0, -30))).containsExactly("0 10.00");
        assertThat(sales(accountant.download(-1, -30))).isEmpty();
        sell(7, Instant.now());
        assertThat(sales(accountant.download(0, 0))).containsExactly("0 10.00", "0 C1 7.00");
        sell(2, Instant.now());

        assertThat(sales(accountant.download(3, 0))).containsExactly("0 10.00", "0 C1 7.00", "0 C2 2.00");
        assertThat(accountant.look(0, 0).at("/lastDownload/to").asText()).isEqualTo(day(0).toString());
    }

    @Test
    void periodsMayGoOutOfOrderAndACorrectionNeverComesBeforeItsDay() {
        accountant.download(6, 5);
        sell(7, at(6, 9));
        sell(4, at(8, 9));

        assertThat(sales(accountant.download(9, 7))).containsExactly("8 4.00");
        sell(1, at(8, 10));
        assertThat(sales(accountant.download(12, 2))).containsExactly("8 4.00", "4 C1 8.00");
    }

    @Test
    void aVoidAndACorrectedCostAreCorrectionsTooAndDownloadsAtOnceShareOne() {
        var tea = shop.item("10.00", "taxRate", "20");
        var receipt = shop.owner.post(shop.receipt(tea, "10", "40.00").at(at(6, 9)));
        var mistake = shop.owner.post(sale("12.00", line(tea, 1)).at(at(5, 9)));
        shop.owner.post(sale("24.00", line(tea, 2)).at(at(5, 10)));
        accountant.download(6, 5);
        shop.owner.post(correctionOf(receipt, "4.00"));
        shop.owner.post(voidOf(mistake).at(at(2, 9)));

        var files = Together.run(4, index -> accountant.download(6, 0));

        assertThat(Set.copyOf(files)).hasSize(1);
        assertThat(files.get(0)).containsOnlyOnce("correcting entry");
        assertThat(Hledger.read(files.get(0)).balances())
                .containsOnly(
                        "assets:cash 24.00",
                        "assets:stock 32.00",
                        "liabilities:payable -40.00",
                        "liabilities:tax -4.00",
                        "income:sales -20.00",
                        "expenses:cost of sales 8.00");
    }

    @Test
    void openingBalancesStandForAllEarlierDaysWhoseLateChangesThenComeAsCorrections() {
        sell(10, at(9, 9));
        sell(3, at(5, 9));
        var first =
                accountant.ask("/journal", 6, 4, "format=hledger&opening=true").text();
        sell(7, at(8, 9));

        var whole = Hledger.read(first + accountant.download(3, 0));

        assertThat(whole.on(day(7))).containsOnly("assets:cash 10.00", "equity:opening balances -10.00");
        assertThat(whole.balances())
                .containsOnly("assets:cash 20.00", "equity:opening balances -10.00", "income:sales -10.00");
        assertThat(accountant
                        .ask("/journal", 6, 4, "format=hledger&opening=true")
                        .text())
                .isEqualTo(first);
    }

    @Test
    void theOwnerNamesAccountsAndEveryNameStaysText() throws IOException {
        var way = "=1+1 [2001/1/1] date:x";
        var kuwait = new Shop("currency", "KWD", "name", "=Souk;  a\tb", "code", "=)" + Shop.unique());
        var group = kuwait.taxGroup(
                json("name", "GST", "percent", "5"), json("name", "Deposit", "perUnit", "0.250", "onTop", true));
        var sale = kuwait.quoted(List.of(kuwait.item("1.000", "taxGroupId", group), 1))
                .with("payments", List.of(json("method", "other", "way", way, "amount", "1.300")));
        kuwait.owner.post(sale);
        var theirs = new Accountant(kuwait);
        assertThat(Hledger.read(theirs.download(0, 0)).on(day(0)))
                .containsOnly("assets:other payments 1.300", "income:sales -1.000", "liabilities:tax -0.300");

        var address = kuwait.path + "/journal/accounts";
        var names = List.of(
                json("account", "sales", "name", "Ventas;\u00a0 \"café\"\n  5 KWD", "code", "090"),
                json("account", "tax", "detail", "deposit", "name", "liabilities:deposits"));
        kuwait.owner
                .api
                .put(address, "accounts", names, "xeroTaxRate", "No VAT")
                .ok();

        assertThat(Hledger.read(theirs.download(0, 0)).on(day(0)))
                .containsOnly(
                        "assets:other payments 1.300",
                        "Ventas; \"café\" 5 KWD -1.000",
                        "liabilities:tax -0.050",
                        "liabilities:deposits -0.250");
        for (var format : List.of("csv", "xero", "quickbooks")) {
            assertThat(rows(theirs.ask("/journal", 0, 0, "format=" + format).text()).stream()
                            .flatMap(List::stream))
                    .noneMatch(cell -> cell.startsWith("=") && !cell.equals("=\"090\""));
        }
        assertThat(Stream.of("=cmd()", "(virtual)", "; comment", " "))
                .allMatch(name -> kuwait.owner
                                .api
                                .put(address, "accounts", List.of(json("account", "cash", "name", name)))
                                .status()
                        == 422);
    }

    @Test
    void eachLayoutHasItsProgramsColumnsAndXeroGetsNoMoreLinesThanItTakes() throws IOException {
        var days = IntStream.rangeClosed(1, 150)
                .mapToObj(daysAgo -> sale("2.00", line(service, 2)).at(at(daysAgo, 9)));
        shop.owner.pushAll(days.toArray(Draft[]::new));
        var branch = shop.read("");
        var reference = branch.get("code").asText() + "-" + day(1).toString().replace("-", "");
        var entry = branch.get("name").asText() + ", trade of the day";
        Function<String, String> dated =
                pattern -> DateTimeFormatter.ofPattern(pattern, Locale.US).format(day(1));

        assertThat(accountant.ask("/journal", 1, 1, "format=xero").text().lines())
                .startsWith("*Narration,*Date,Description,*AccountCode,*TaxRate,*Amount,"
                        + "TrackingName1,TrackingOption1,TrackingName2,TrackingOption2")
                .endsWith("\"%s %s\",%s,Sales,F4000,Tax Exempt,-2.00,,,,"
                        .formatted(reference, entry, dated.apply("dd MMM uuuu")));
        assertThat(accountant.ask("/journal", 1, 1, "format=quickbooks").text().lines())
                .startsWith("Journal No.,Journal Date,Account Name,Description,Debits,Credits")
                .endsWith("%s,%s,income:sales,\"Sales. %s\",,2.00"
                        .formatted(reference, dated.apply("MM/dd/uuuu"), entry));
        assertThat(accountant.ask("/journal", 1, 1, "format=csv&language=es").text())
                .startsWith("\uFEFFFecha,Referencia,Asiento,Cuenta")
                .contains(",assets:cash,F1000,Efectivo,2.00,,EUR");
        assertThat(unzipped(accountant.ask("/journal", 150, 1, "format=xero")).values())
                .extracting(file -> file.lines().count())
                .containsExactly(299L, 3L);
    }

    @Test
    void oneZipHoldsAPeriodsJournalAndItsReportsAsTheyStoodAtItsEnd() throws IOException {
        var tea = shop.item("10.00", "name", "Tea", "taxRate", "20");
        var customer = shop.customer("name", "Ana", "creditLimit", "100");
        shop.owner.post(shop.receipt(tea, "10", "4.00").with("tax", "8.00").at(at(6, 9)));
        shop.owner.post(sale("24.00", line(tea, 2))
                .with("customerId", customer)
                .paid("credit", "24.00")
                .at(at(5, 9)));
        shop.owner.post(Stocking.adjustmentOf(tea, "-1").at(at(5, 10)));
        var code = "CARD" + Shop.unique();
        for (int daysAgo : List.of(5, 2)) {
            shop.owner.post(operation("card.adjust", "giftCard", code, "amount", "5.00", "reason", "A prize")
                    .at(at(daysAgo, 11)));
        }
        shop.owner.post(payment(customer, "24.00").at(at(2, 9)));
        shop.owner.post(sale("12.00", line(tea, 1)).at(at(2, 10)));

        var files = unzipped(accountant.ask("/journal/month", 6, 4, "format=hledger"));

        assertThat(Hledger.read(files.get("journal")).balances())
                .contains("assets:stock 28.00", "assets:receivable 24.00", "liabilities:tax -4.00");
        assertThat(files.get("tax")).contains("20,20.00,4.00,24.00");
        assertThat(files.get("stock-on-hand")).contains(",7,4.00,28.00");
        assertThat(files.get("losses")).contains("Spoilt,1,,4.00");
        assertThat(files.get("purchase-tax")).contains("40.00,0.00,8.00,48.00");
        assertThat(files.get("payables")).contains("Supplier,", "48.00");
        assertThat(files.get("customer-balances")).contains("Ana,24.00");
        assertThat(files.get("gift-cards")).endsWith(",5.00\r\n");
        assertThat(accountant.look(6, 4).findValuesAsText("handedOver")).containsExactly("true", "true");
    }

    private void sell(int euros, Instant time) {
        shop.owner.post(sale(euros + ".00", line(service, euros)).at(time));
    }

    /** What each entry sold, after how many days ago it is dated and any correction's number, as in {@code 4 C1 7.00}. */
    private static List<String> sales(String journal) {
        return Hledger.read(journal).postings().stream()
                .filter(posting -> posting.account().equals("income:sales"))
                .map(posting -> ChronoUnit.DAYS.between(posting.date(), day(0))
                        + posting.code().replaceAll(".*-(C\\d+)$|.+", " $1").stripTrailing()
                        + " " + posting.amount().negate())
                .toList();
    }

    private static List<List<String>> rows(String csv) throws IOException {
        return CSVFormat.DEFAULT.parse(new StringReader(csv)).stream()
                .map(row -> row.toList())
                .toList();
    }

    /** By the first part of each name, or by all of it where that is taken. */
    private static Map<String, String> unzipped(Client.Reply reply) throws IOException {
        var files = new LinkedHashMap<String, String>();
        try (var zip =
                new ZipInputStream(new ByteArrayInputStream(reply.response().body()))) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                var subject = entry.getName().replaceAll("_.*", "");
                files.put(
                        files.containsKey(subject) ? entry.getName() : subject, new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
