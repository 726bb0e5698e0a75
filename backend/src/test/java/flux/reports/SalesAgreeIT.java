package flux.reports;

import static flux.harness.Operations.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.accounting.ControlAccounts;
import flux.harness.Server;
import flux.harness.Shop;
import flux.reports.UntidyTrade.Fact;
import flux.storage.BooksCheck;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Every view of the same untidy trade gives the figures that the test worked out for itself. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SalesAgreeIT {
    private static final long SEED = 7;
    private static final Set<String> NUMBERS = Set.of("money", "quantity", "count", "percent");

    /** A report that groups sales by {@code key}, and the report that its rows open, by the filter {@code filter}. */
    private record Grouping(String report, String key, String detail, String filter) {}

    private static final List<Grouping> GROUPINGS = List.of(
            new Grouping("sales-by-day", "day", "sales-and-returns", "day"),
            new Grouping("sales-by-cashier", "cashier", "sales-and-returns", "actorId"),
            new Grouping("sales-by-item", "item", "lines-sold", "itemId"),
            new Grouping("sales-by-category", "category", "lines-sold", "categoryId"),
            new Grouping("sales-by-method", "method", "payments", "method"));

    private final UntidyTrade trade = new UntidyTrade(SEED);
    private final Shop shop = trade.shop;
    private final String period = "?limit=1000&from=" + trade.today.minusDays(UntidyTrade.DAYS) + "&to=" + trade.today;

    @Test
    void theJournalBalancesAndItsControlAccountsAreTheReports() {
        var accounts = new ControlAccounts(shop.owner.api, shop.path);

        assertThat(accounts.atEndOf(trade.today.minusDays(2)).now(trade.today).differences())
                .isEmpty();
    }

    @Test
    void theTradeTakesEveryUntidyPath() {
        assertThat(trade.pathsTaken)
                .containsExactlyInAnyOrder(
                        "bill discount",
                        "line discount",
                        "pack",
                        "void",
                        "return",
                        "payment on account",
                        "sale on account",
                        "refund on account",
                        "mismatch on a sale",
                        "mismatch on a refund",
                        "rounding on a sale",
                        "rounding on a refund",
                        "own way to pay",
                        "return without a receipt",
                        "exchange",
                        "exchange for less",
                        "exchange for more",
                        "exchange of a debt",
                        "difference on account",
                        "mismatch on a difference",
                        "rounding on a difference");
        assertThat(having(trade.goods, "item", UntidyTrade.UNLISTED)).isNotEmpty();
    }

    @Test
    void theBooksAddUpAndTheCustomerOwesWhatWasNotPaid() throws Exception {
        assertThat(BooksCheck.differences(Server.shared().logins())).isEmpty();
        assertThat(shop.balance(trade.customer))
                .isEqualTo(BigDecimal.valueOf(trade.balance(), 2).toPlainString());
    }

    @Test
    void everySalesReportHasTheRightRowsAndTheSameNet() {
        for (var grouping : GROUPINGS) {
            var facts = grouping.key().equals("method") ? trade.money : trade.goods;
            var table = read(grouping.report() + period);

            assertThat(table.get("data"))
                    .extracting(SalesAgreeIT::linkOf)
                    .hasSameElementsAs(facts.stream()
                            .map(fact -> fact.keys().get(grouping.key()))
                            .toList());
            for (var row : table.get("data")) {
                var own = having(facts, grouping.key(), linkOf(row));
                table.get("totals")
                        .fieldNames()
                        .forEachRemaining(column -> assertFigure(row.get("cells"), column, own, column));
            }
            Stream.of("sales", "returns", "net")
                    .forEach(column -> assertFigure(table.get("totals"), column, trade.goods, column));
        }
    }

    @Test
    void aRowOpensExactlyWhatItCounted() {
        for (var grouping : GROUPINGS) {
            for (var row : read(grouping.report() + period).get("data")) {
                var link = linkOf(row);
                var filters = grouping.filter().equals("day")
                        ? "?from=" + link + "&to=" + link
                        : period + "&" + grouping.filter() + "=" + link;

                var totals = read(grouping.detail() + filters).get("totals");

                assertThat(totals.has("net")).as(filters).isTrue();
                totals.properties().stream()
                        .filter(total -> row.get("cells").has(total.getKey()))
                        .forEach(total -> assertThat(total.getValue())
                                .as("%s of %s", total.getKey(), row)
                                .isEqualTo(row.get("cells").get(total.getKey())));
            }
        }
    }

    @Test
    void theSummaryTheInvoicesAndTheTaxReportAgree() {
        var summary = read("sales-summary" + period);
        for (var totals : List.of(summary, read("invoices" + period).get("totals"))) {
            assertFigure(totals, "total", trade.goods, "sales");
            assertFigure(totals, "tax", trade.goods, "tax_on_sales");
            assertFigure(totals, "discount", trade.goods, "discount");
        }
        assertFigure(summary, "count", trade.goods, "count");
        assertFigure(summary, "returns", trade.goods, "returns");
        assertFigure(read("exceptions-by-cashier" + period).get("totals"), "sales", trade.goods, "sales");
        assertThat(read("tax" + period).findValues("cells")).hasSize(4).allSatisfy(cells -> {
            var own = having(trade.goods, "rate", cells.get("tax_rate").asText());
            assertFigure(cells, "total", own, "net");
            assertFigure(cells, "tax", own, "tax");
        });
    }

    @Test
    void theDashboardAgrees() {
        var dashboard = shop.read("/dashboard");

        Stream.concat(dashboard.get("days").valueStream(), Stream.of(dashboard.get("today"), dashboard.get("lastWeek")))
                .forEach(day -> {
                    var own = having(trade.goods, "day", day.get("day").asText());
                    assertFigure(day, "total", own, "sales");
                    assertFigure(day, "count", own, "count");
                    assertThat(shop.read("/sales?status=posted&from=%1$s&to=%1$s"
                                            .formatted(day.get("day").asText()))
                                    .get("data"))
                            .hasSize(day.get("count").asInt());
                });
        assertThat(dashboard
                        .get("hours")
                        .valueStream()
                        .map(hour -> new BigDecimal(hour.get("today").asText()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo(dashboard.at("/today/total").asText());
        var weekAgo = trade.today.minusDays(7).toString();
        var week = trade.goods.stream()
                .filter(fact -> fact.keys().get("day").compareTo(weekAgo) > 0)
                .toList();
        assertThat(dashboard.get("bestSellers")).hasSize(3).allSatisfy(best -> {
            var own = having(week, "item", best.get("itemId").asText());
            assertFigure(best, "total", own, "net");
            assertFigure(best, "quantity", own, "quantity");
        });
    }

    @Test
    void bothKindsOfExportHoldTheFiguresOnTheScreen() {
        var reports = shop.owner
                .api
                .get("/reports")
                .ok()
                .get("data")
                .valueStream()
                .filter(report -> report.get("group").asText().equals("sales"))
                .map(report -> report.get("name").asText())
                .toList();

        assertThat(reports).contains("invoices", "tax", "payments").allSatisfy(report -> {
            var table = read(report + period);
            var columns = asExported(report, table.get("columns"));
            var shown = table.findValues("cells").stream()
                    .map(cells -> columns.valueStream()
                            .map(column ->
                                    cells.path(column.get("key").asText()).asText())
                            .toList())
                    .toList();
            var path = shop.path + "/reports/" + report + "/export" + period;

            assertThat(numbersIn(Exported.csv(shop.owner.api, path), columns)).isEqualTo(numbersIn(shown, columns));
            assertThat(numbersIn(Exported.xlsx(shop.owner.api, path), columns)).isEqualTo(numbersIn(shown, columns));
        });
    }

    /** A file starts with the columns that it had in 1.0.0. */
    private static JsonNode asExported(String report, JsonNode columns) {
        Predicate<String> isAppended = key -> switch (report) {
            case "tax" -> !Set.of("tax_rate", "before_tax", "tax", "total").contains(key);
            case "sales-by-day" -> key.equals("saving");
            default -> false;
        };
        var inOrder = columns.valueStream()
                .sorted(Comparator.comparing(
                        column -> isAppended.test(column.get("key").asText())));
        return json("columns", inOrder.toList()).get("columns");
    }

    private JsonNode read(String report) {
        return shop.read("/reports/" + report);
    }

    /** What is not in the catalogue has a row, but no page to open. */
    private static String linkOf(JsonNode row) {
        return row.path("link").asText(UntidyTrade.UNLISTED);
    }

    private static List<Fact> having(List<Fact> facts, String key, String value) {
        return facts.stream().filter(fact -> fact.keys().get(key).equals(value)).toList();
    }

    private static void assertFigure(JsonNode cells, String column, List<Fact> facts, String figure) {
        long sum = facts.stream()
                .mapToLong(fact -> fact.figures().getOrDefault(figure, 0L))
                .sum();
        int decimals = Set.of("count", "quantity").contains(figure) ? 0 : 2;
        assertThat(cells.get(column).asText())
                .as("%s of %s", column, cells)
                .isEqualTo(BigDecimal.valueOf(sum, decimals).toPlainString());
    }

    /** Each row's numbers, without the trailing zeros that a workbook may drop. */
    private static List<List<String>> numbersIn(List<List<String>> rows, JsonNode columns) {
        return rows.stream()
                .map(row -> IntStream.range(0, columns.size())
                        .filter(index ->
                                NUMBERS.contains(columns.get(index).get("type").asText()))
                        .mapToObj(row::get)
                        .map(cell -> cell.isEmpty()
                                ? cell
                                : new BigDecimal(cell).stripTrailingZeros().toPlainString())
                        .toList())
                .toList();
    }
}
