package flux.reports;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.BusyShop;
import flux.harness.Midnight;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReportsIT {
    private static final String SPRING = "?from=2025-03-27&to=2025-04-02&limit=1000";

    private final Shop shop = new Shop("timeZone", "Europe/London", "pricesIncludeTax", true);

    @Test
    void aSaleBelongsToTheDayOnTheBranchsOwnClockAcrossTheChangeToSummerTime() {
        var item = shop.item("1.00");
        // 23:59 in winter, 00:00 on the short day, 23:59 in summer, and 00:00 on the day after.
        var times =
                List.of("2025-03-29T23:59:00Z", "2025-03-30T00:00:00Z", "2025-03-30T22:59:00Z", "2025-03-30T23:00:00Z");
        times.forEach(time -> shop.owner.post(sale("1.00", line(item, 1)).at(Instant.parse(time))));

        assertThat(rows("sales-by-day" + SPRING))
                .extracting(
                        row -> row.get("day").asText() + " " + row.get("count").asText())
                .containsExactly("2025-03-31 1", "2025-03-30 2", "2025-03-29 1");
    }

    @Test
    void reportsAgreeWithEachOtherAndWithTheLedgers() {
        var category = shop.owner
                .api
                .post(shop.path + "/categories", "name", "Drinks")
                .ok()
                .get("id");
        var items = List.of(
                shop.item("1.00", "taxRate", "20", "categoryId", category),
                shop.item("2.00", "taxRate", "5"),
                shop.item("3.00"));
        var start = Instant.parse("2025-03-28T00:00:00Z");
        items.forEach(item -> shop.owner.post(shop.receipt(item, "500", "0.37").at(start.minusSeconds(3600))));
        var customer = shop.customer("noCreditLimit", true);
        var random = new Random(5);
        var trade = new ArrayList<Draft>();
        int sold = 0;
        int returned = 0;
        int owed = 0;
        for (int each = 0; each < 120; each++) {
            int price = random.nextInt(1, 4);
            int units = random.nextInt(2, 6);
            var method = List.of("cash", "card", "credit").get(random.nextInt(3));
            var time = start.plusSeconds(random.nextInt(4 * 86_400));
            var sale = sale(price * units + ".00", line(items.get(price - 1), units))
                    .paid(method, price * units + ".00")
                    .with("customerId", customer)
                    .at(time);
            trade.add(sale);
            int fate = random.nextInt(8);
            if (fate == 0) {
                trade.add(voidOf(sale).at(time.plusSeconds(40_000)));
                continue;
            }
            int refund = fate < 3 ? price : 0;
            if (refund > 0) {
                var back = List.of(json("line", 1, "quantity", "1", "restock", fate == 1));
                trade.add(operation(
                                "sale.return",
                                "saleId",
                                sale.id(),
                                "reason",
                                "Spare",
                                "lines",
                                back,
                                "total",
                                refund + ".00")
                        .paid(method, refund + ".00")
                        .at(time.plusSeconds(80_000)));
            }
            sold += price * units;
            returned += refund;
            owed += method.equals("credit") ? price * units - refund : 0;
        }
        Collections.shuffle(trade, random);
        assertThat(shop.owner.pushAll(trade.toArray(Draft[]::new))).containsOnly("applied");

        var summary = shop.read("/reports/sales-summary" + SPRING);
        assertThat(List.of(summary.get("total").asText(), summary.get("returns").asText()))
                .containsExactly(sold + ".00", returned + ".00");
        for (var report :
                List.of("sales-by-day", "sales-by-item", "sales-by-category", "sales-by-cashier", "sales-by-method")) {
            assertThat(List.of(total(report, "sales"), total(report, "returns")))
                    .as(report)
                    .containsExactly(money(sold), money(returned));
        }
        assertThat(total("invoices", "total")).isEqualTo(money(sold));
        assertThat(total("invoices", "tax"))
                .isEqualTo(new BigDecimal(summary.get("tax").asText()));
        assertThat(total("tax", "total")).isEqualTo(money(sold - returned));
        assertThat(total("tax", "tax")).isEqualTo(total("sales-by-day", "tax"));
        assertThat(total("margin", "before_tax")).isEqualTo(total("tax", "before_tax"));
        assertThat(total("refunds", "total"))
                .isEqualTo(total("exceptions-by-cashier", "voided").add(money(returned)));
        assertThat(total("receivables", "late_more")).isEqualTo(money(owed));
        assertThat(total("purchases-by-supplier", "net"))
                .isEqualTo(total("purchases-by-item", "net"))
                .isEqualTo(total("margin", "cost").add(total("stock-on-hand", "value")));
        assertThat(shop.read("/reports/stock-on-hand?to=2025-03-27")
                        .at("/totals/on_hand")
                        .asText())
                .isEqualTo("1500");
    }

    @Test
    void aSaleOnAccountThatIsThenPaidIsSoldOnce() {
        var customer = shop.customer("noCreditLimit", true);
        var day = Instant.parse("2025-03-28T10:00:00Z");
        shop.owner.post(sale("100.00", line(shop.item("100.00"), 1))
                .paid("credit", "100.00")
                .with("customerId", customer)
                .at(day));
        shop.owner.post(operation("account.payment", "customerId", customer, "method", "cash", "amount", "100.00")
                .at(day.plusSeconds(60)));

        assertThat(total("sales-by-method", "net")).isEqualTo(money(100)).isEqualTo(total("sales-by-day", "net"));
        assertThat(total("sales-by-method", "account_payments")).isEqualTo(money(100));
    }

    @Test
    void anAdvanceIsNotYetDueAndNegativeSoThatTheAgesAddUpToTheBalance() {
        shop.owner.post(sale("100.00", line(shop.item("100.00"), 1))
                .paid("credit", "100.00")
                .with("customerId", shop.customer("noCreditLimit", true, "creditDays", 7))
                .ago(Duration.ofDays(20)));
        shop.owner.post(
                operation("account.payment", "customerId", shop.customer(), "method", "cash", "amount", "40.00"));

        assertThat(Stream.of("not_due", "late_30", "late_60", "late_more", "balance")
                        .map(age -> total("receivables", age)))
                .containsExactly(money(-40), money(100), money(0), money(0), money(60));
    }

    @Test
    void aGapInATillsNumbersShowsUnlessTheReceiptIsHeldOrOnAnotherDay() {
        var item = shop.item("1.00");
        var prefix = shop.till().prefix;
        IntFunction<Draft> numbered = serial ->
                sale("1.00", line(item, 1)).with("number", String.format(Locale.ROOT, "%s-%06d", prefix, serial));
        shop.owner.pushAll(
                numbered.apply(1).ago(Duration.ofDays(3)),
                numbered.apply(2),
                numbered.apply(3).with("total", "9"),
                numbered.apply(4),
                numbered.apply(7));

        assertThat(rows("receipt-gaps?from=" + LocalDate.now(ZoneOffset.UTC).minusDays(1)))
                .extracting(gap -> gap.get("first_missing").asText() + " "
                        + gap.get("missing").asText())
                .containsExactly(prefix + "-000005 2");
    }

    @Test
    void theDashboardComparesWithLastWeekAndCountsWhatNeedsAttention() {
        var noon = new Shop("timeZone", Midnight.farthestZone());
        var item = noon.item("5.00", "tracksLots", true);
        noon.owner
                .api
                .put(noon.path + "/stock/" + item.get("id").asText() + "/reorder-level", "reorderLevel", "8")
                .ok();
        noon.owner.pushAll(
                noon.lot(item, "A", "10", 3),
                sale("10.00", line(item, 2)),
                sale("5.00", line(item, 1)).ago(Duration.ofDays(7).plusHours(2)),
                sale("1", line(item, 1)));

        var dashboard = noon.read("/dashboard");

        assertThat(Stream.of(
                                "/today/total",
                                "/lastWeek/total",
                                "/margin/margin",
                                "/attention/held",
                                "/attention/lowStock",
                                "/attention/expiringLots")
                        .map(figure -> dashboard.at(figure).asText()))
                .containsExactly("10.00", "5.00", "5.00", "1", "1", "1");
        assertThat(noon.read("/reports/low-stock")
                        .at("/data/0/cells/suggested_order")
                        .asText())
                .isEqualTo("9");
    }

    @Test
    void eachBranchKeepsItsOwnCurrency() {
        var tokyo = new Shop("currency", "JPY");
        var auditor = shop.hire("auditor", "locationIds", List.of(shop.id, tokyo.id));
        shop.owner.post(sale("2.50", line(shop.item("2.50"), 1)));
        tokyo.owner.post(sale("300", line(tokyo.item("300"), 1)));

        var tables =
                auditor.api.get("/reports/sales-by-day?from=2020-01-01").ok().get("data");

        assertThat(tables)
                .extracting(table -> table.at("/totals/net").asText() + " "
                        + table.get("currency").asText())
                .containsExactlyInAnyOrder("2.50 EUR", "300 JPY");
    }

    @Test
    void everyReportRunsSortsAndExportsInEveryLanguage() {
        var busy = new BusyShop().shop;
        for (var language : List.of("en", "es")) {
            for (var report :
                    busy.owner.api.get("/reports?language=" + language).ok().get("data")) {
                var path = "/reports/" + report.get("name").asText();
                var columns = busy.read(path + "?language=" + language).get("columns");
                var sorted = "?descending=true&language=" + language + "&sort="
                        + columns.get(columns.size() - 1).get("key").asText();
                var exported = Exported.xlsx(busy.owner.api, busy.path + path + "/export" + sorted);
                assertThat(exported)
                        .as(path)
                        .hasSameSizeAs(busy.read(path + sorted + "&limit=1000").get("data"));
                assertThat(report.has("description"))
                        .as(path)
                        .isNotEqualTo(report.get("group").asText().equals("lists"));
            }
        }
    }

    @Test
    void everyReportCombinesSearchesAndOpensWithItsOwnTotals() {
        var busy = new BusyShop().shop;
        var auditor = busy.hire("auditor", "locationIds", List.of(busy.id, shop.id)).api;
        for (var report : auditor.get("/reports").ok().get("data")) {
            var path = "/reports/" + report.get("name").asText();
            var alone = auditor.get(busy.path + path + "?from=2020-01-01").ok();
            var combined = auditor.get(path + "/combined?from=2020-01-01").ok().at("/data/0");
            var overview = auditor.get(path + "/combined/overview?from=2020-01-01")
                    .ok()
                    .at("/data/0");

            assertThat(combined.get("totals").properties())
                    .as(path)
                    .containsAll(alone.get("totals").properties());
            for (var figure : overview.get("figures")) {
                var total = alone.get("totals").get(figure.get("key").asText());
                if (total != null) {
                    assertThat(figure.get("value").asText()).as(path).isEqualTo(total.asText());
                }
            }
            if (report.get("searchable").asBoolean()) {
                assertThat(auditor.get(path + "/combined?from=2020-01-01&q=nowhere")
                                .ok()
                                .at("/data/0/data"))
                        .as(path)
                        .isEmpty();
            }
        }
    }

    private List<JsonNode> rows(String report) {
        return shop.read("/reports/" + report)
                .get("data")
                .valueStream()
                .map(row -> row.get("cells"))
                .toList();
    }

    private BigDecimal total(String report, String column) {
        return new BigDecimal(shop.read("/reports/" + report + SPRING)
                .get("totals")
                .get(column)
                .asText());
    }

    private static BigDecimal money(int whole) {
        return BigDecimal.valueOf(whole * 100L, 2);
    }
}
