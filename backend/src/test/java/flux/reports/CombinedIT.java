package flux.reports;

import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Stocking.arrivalOf;
import static flux.harness.Stocking.dispatchOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Shop;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * In March, Leith sells 10 teas at 2.00 that cost 1.00. Porto sells 5 at 4.00 that cost 3.50, and a cake at 7.00 whose cost
 * nobody knows. Tokyo sells a rice at 300 yen. In February, Leith sold 2 teas.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CombinedIT {
    private static final String MARCH = "?from=2025-03-01&to=2025-03-31";

    private final Shop leith = new Shop("name", "Leith " + Shop.unique());
    private final Shop porto = new Shop("name", "Porto " + Shop.unique(), "timeZone", "Europe/Berlin");
    private final Shop tokyo = new Shop("currency", "JPY", "timeZone", "Asia/Tokyo");
    private final Shop notGranted = new Shop();
    private final Client auditor = leith.hire("auditor", "locationIds", List.of(leith.id, porto.id, tokyo.id)).api;

    @BeforeAll
    void trade() {
        var tea = leith.item("2.00", "name", "Thé", "categoryId", category(leith, "Drinks"));
        var portoDrinks = category(porto, "DRINKS");
        var portoTea = inPorto(tea, "price", "4.00", "categoryId", portoDrinks);
        var jam = leith.item("3.00", "name", "Jam");
        var bun = leith.item("1.00", "name", "Bun");
        var cake = porto.item("7.00", "name", "Cake", "sku", bun.get("sku"));
        var january = Instant.parse("2025-01-10T12:00:00Z");
        var transfer = dispatchOf(tea, "3", porto).at(Instant.parse("2025-04-10T12:00:00Z"));
        leith.owner.post(leith.receipt(tea, "30", "1.00").at(january));
        porto.owner.post(porto.receipt(portoTea, "10", "3.50").at(january));
        leith.owner.post(leith.receipt(jam, "4", "2.00").at(january));
        leith.owner.post(leith.receipt(bun, "6", "0.50").at(january));
        sell(porto, inPorto(jam, "price", "5.00"), 1, "5.00", "2025-01-20T12:00:00Z");
        sell(leith, tea, 2, "4.00", "2025-02-03T12:00:00Z");
        // Half past eleven is still the 3rd in Leith, and already the 4th in Porto.
        sell(leith, tea, 10, "20.00", "2025-03-03T23:30:00Z");
        sell(porto, portoTea, 5, "20.00", "2025-03-03T23:30:00Z");
        sell(porto, cake, 1, "7.00", "2025-03-03T12:00:00Z");
        sell(tokyo, tokyo.item("300", "name", "Rice"), 1, "300", "2025-03-03T03:00:00Z");
        sell(notGranted, notGranted.item("99.00"), 1, "99.00", "2025-03-03T12:00:00Z");
        leith.owner.post(transfer);
        porto.owner.post(arrivalOf(transfer, "3").at(Instant.parse("2025-04-11T12:00:00Z")));
    }

    @Test
    void eachCurrencyHasOneTableInWhichEachBranchsOwnDaysAddUp() {
        var tables = auditor.get("/reports/sales-by-day/combined" + MARCH).ok().get("data");

        assertThat(tables)
                .extracting(table -> texts(table, "currency", "totals/net"))
                .containsExactly("EUR 47.00", "JPY 300");
        assertThat(rows(tables.get(0), "day", "count", "net"))
                .containsExactly("2025-03-04 1 20.00", "2025-03-03 2 27.00");
        assertThat(tables.at("/0/branches"))
                .extracting(branch -> texts(branch, "locationId", "totals/net"))
                .containsExactly(leith.id + " 20.00", porto.id + " 27.00");
    }

    @Test
    void theSalesSummaryAddsUpToo() {
        assertThat(auditor.get("/reports/sales-summary/combined" + MARCH).ok().get("data"))
                .extracting(table -> texts(table, "currency", "totals/count", "totals/total"))
                .containsExactly("EUR 3 47.00", "JPY 1 300");
    }

    @Test
    void categoriesCashiersAndWaysToPayAddUp() {
        assertThat(rows(euros("sales-by-category", MARCH), "category", "net"))
                .containsExactly("Drinks 40.00", "- 7.00");
        assertThat(rows(euros("sales-by-cashier", MARCH), "count", "net")).containsExactly("3 47.00");
        assertThat(rows(euros("sales-by-method", MARCH), "method", "net")).containsExactly("Cash 47.00");
    }

    @Test
    void theMarginsPercentageIsWorkedOutFromTheSumsAndLeavesOutWhatHasNoCost() {
        var table = euros("margin", MARCH);

        // 10.00 + 2.50 made on 40.00.
        assertThat(rows(table, "item", "quantity", "cost", "margin", "margin_percent"))
                .containsExactly("Thé 15 27.50 12.50 31.3", "Cake 1 - - -");
        assertThat(texts(table, "totals/before_tax", "totals/uncosted", "totals/margin", "totals/margin_percent"))
                .isEqualTo("47.00 7.00 12.50 31.3");
        assertThat(table.get("branches"))
                .extracting(branch -> texts(branch, "totals/margin_percent"))
                .containsExactly("50", "12.5");
        assertThat(texts(porto.read("/reports/margin" + MARCH), "totals/margin_percent"))
                .isEqualTo("12.5");
    }

    @Test
    void linkedItemsAddUpAtTheirKnownCostsAndASharedSkuJoinsNothing() {
        // Leith has 18 teas at 1.00 and Porto 5 at 3.50. Porto sold a jam that it never booked in. The bun has the
        // cake's SKU.
        assertThat(rows(euros("stock-on-hand", MARCH), "item", "on_hand", "uncosted_units", "average_cost", "value"))
                .containsExactly("Bun 6 - 0.50 3.00", "Cake -1 -1 - -", "Jam 3 -1 2.00 8.00", "Thé 23 - 1.5435 35.50");
        assertThat(rows(
                        euros("purchases-by-item", "?from=2025-01-01&to=2025-01-31&q=the"),
                        "quantity",
                        "average_cost",
                        "net"))
                .containsExactly("40 1.625 65.00");
    }

    @Test
    void aSplitTableSortsByARatioAndPagesAcrossItsBranches() {
        var query = MARCH + "&byBranch=true&sort=margin_percent&limit=2";
        var first = euros("margin", query);
        var second = euros("margin", query + "&cursor=" + first.get("next").asText());

        assertThat(rows(first, "item", "margin_percent")).containsExactly("Thé 12.5", "Thé 50");
        assertThat(rows(second, "item", "margin_percent")).containsExactly("Cake -");
        assertThat(second.get("next").isNull()).isTrue();
        assertThat(second.get("totals")).isEqualTo(first.get("totals"));
    }

    @Test
    void documentsNameTheirBranchAndComeInOneOrder() {
        var second = euros("invoices", MARCH + "&limit=1&cursor=1");

        assertThat(rows(second, "branch", "total")).singleElement().asString().matches("Leith .* 20.00");
        assertThat(texts(second, "data/0/locationId", "totals/total")).isEqualTo(leith.id + " 47.00");
    }

    @Test
    void aTransferBetweenTwoOfTheBranchesCountsOnce() {
        var april = "?from=2025-04-01&to=2025-04-30";
        var receiverOnly = porto.hire("auditor", "locationIds", List.of(porto.id, notGranted.id)).api;

        assertThat(rows(euros("transfers", april), "direction", "sent", "value"))
                .containsExactly("Out 3 3.00");
        assertThat(rows(
                        receiverOnly
                                .get("/reports/transfers/combined" + april)
                                .ok()
                                .at("/data/0"),
                        "direction",
                        "sent"))
                .containsExactly("In 3");
    }

    @Test
    void aManagerAndACashierGetOnlyTheirOwnBranchAndTheirOwnReports() {
        for (var person : List.of(leith.manager(), leith.cashier())) {
            assertThat(person.api
                            .get("/reports/sales-by-day/combined" + MARCH)
                            .ok()
                            .get("data"))
                    .extracting(table -> table.get("branches").size() + " " + texts(table, "totals/net"))
                    .containsExactly("1 20.00");
        }
        assertThat(leith.cashier().api.get("/reports/margin/combined").status()).isEqualTo(403);
        assertThat(auditor.get("/reports/margin/combined/export").status()).isEqualTo(403);
        assertThat(auditor.get("/reports/margin/combined?currency=USD").text()).contains("one of your branches");
    }

    @Test
    void aSearchIsFoldedKnowsFluxsOwnWordsAndNarrowsTheTotals() {
        assertThat(texts(euros("sales-by-item", MARCH + "&q=THE"), "totals/net"))
                .isEqualTo("40.00");
        assertThat(texts(euros("payments", MARCH + "&q=efectivo&language=es"), "totals/net"))
                .isEqualTo("47.00");
        assertThat(euros("sales-by-item", MARCH + "&q=%25").get("data")).isEmpty();
    }

    @Test
    void aMonthOpensAgainstTheMonthBefore() {
        var overview = euros("sales-by-day", "/overview" + MARCH);

        assertThat(texts(overview, "before/from", "before/to", "running")).isEqualTo("2025-02-01 2025-02-28 false");
        assertThat(overview.get("figures"))
                .extracting(figure -> texts(figure, "key", "value", "before"))
                .containsExactly("net 47.00 4.00", "count 3 1", "average_sale 15.67 4.00", "returns 0.00 0.00");
        assertThat(overview.at("/chart/points")).hasSize(31);
        assertThat(texts(overview.at("/chart/points/2"), "label", "value", "before"))
                .isEqualTo("2025-03-03 27.00 4.00");
        assertThat(texts(leith.read("/reports/sales-by-day/overview"), "running", "figures/0/value"))
                .isEqualTo("true 0.00");
    }

    @Test
    void theExportHoldsTheRowsOfTheTable() {
        var exported = Exported.csv(leith.manager().api, "/reports/sales-by-day/combined/export" + MARCH);

        assertThat(exported)
                .containsExactly(List.of("EUR", "2025-03-03", "1", "0.00", "20.00", "0.00", "20.00", "0.00", "0.00"));
    }

    private JsonNode inPorto(JsonNode item, Object... own) {
        leith.send(item, porto);
        var id = porto.read("/items?q=" + item.get("sku").asText())
                .at("/data/0/id")
                .asText();
        return porto.owner.api.patch(porto.path + "/items/" + id, own).ok();
    }

    private JsonNode euros(String report, String query) {
        return auditor.get("/reports/" + report + "/combined" + query + "&currency=EUR")
                .ok()
                .at("/data/0");
    }

    private static List<String> rows(JsonNode table, String... columns) {
        return table.get("data")
                .valueStream()
                .map(row -> texts(row.get("cells"), columns))
                .toList();
    }

    private static String texts(JsonNode node, String... paths) {
        return Stream.of(paths).map(path -> node.at("/" + path).asText("-")).collect(Collectors.joining(" "));
    }

    private static JsonNode category(Shop shop, String name) {
        return shop.owner.api.post(shop.path + "/categories", "name", name).ok().get("id");
    }

    private static void sell(Shop shop, JsonNode item, int units, String total, String time) {
        shop.owner.post(sale(total, line(item, units)).at(Instant.parse(time)));
    }
}
