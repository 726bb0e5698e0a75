package flux.reports;

import static flux.harness.Operations.line;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.merge;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Midnight;
import flux.harness.Shop;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The dashboard's periods, and the two reports of which it gives a taste. */
class DashboardIT {
    private static final String MARCH = "?from=2025-03-01&to=2025-03-31";

    @Test
    void todayIsSetAgainstTheSameWeekdayUpToTheSameTime() {
        var shop = atNoon();
        var tea = shop.item("5.00");
        var returned = sale("15.00", line(tea, 3));
        var voided = sale("5.00", line(tea, 1));
        shop.owner.pushAll(
                shop.receipt(tea, "50", "3.00").ago(Duration.ofDays(9)),
                sale("5.00", line(tea, 1)).ago(Duration.ofDays(7).plusHours(2)),
                sale("20.00", line(tea, 4)).ago(Duration.ofDays(7).minusHours(2)),
                sale("30.00", line(tea, 6)).ago(Duration.ofDays(1)),
                sale("10.00", line(tea, 2)),
                returned,
                returnOf(returned, "1", "5.00"),
                voided,
                voidOf(voided));

        var trade = shop.read("/dashboard/trade");

        assertThat(figures(trade.get("takings"), "/count", "/net", "/average", "/margin/margin"))
                .isEqualTo("2 20.00 12.50 8.00");
        assertThat(each(shop.read("/reports/sales-by-day/overview").get("figures"), "/key", "/value"))
                .contains("count 2", "net 20.00", "average_sale 12.50");
        assertThat(figures(shop.read("/reports/margin"), "/totals/margin")).isEqualTo("8.00");
        assertThat(figures(trade, "/step", "/running", "/takingsBefore/count", "/takingsBefore/net"))
                .isEqualTo("hour true 1 5.00");
        assertThat(each(trade.at("/branches/0/pointsBefore"), "/net")).containsExactly("5.00", "20.00");
        assertThat(shop.cashier().api.get(shop.path + "/dashboard/trade").ok().toString())
                .contains("20.00")
                .doesNotContain("margin", "cost", "held");
    }

    @Test
    void theWholeBusinessHasOneTotalForEachCurrencyAndAManagerOnlyTheirOwnBranch() {
        var london = new Shop("timeZone", "Europe/London");
        var madrid = new Shop("timeZone", "Europe/Madrid");
        var tokyo = new Shop("timeZone", "Asia/Tokyo", "currency", "JPY");
        sell(london, "2.50", "2025-02-28T23:30:00Z", "2025-03-03T09:10:00Z");
        sell(madrid, "4.00", "2025-02-28T23:30:00Z", "2025-03-10T08:10:00Z");
        sell(tokyo, "300", "2025-03-03T00:10:00Z");
        var auditor = london.hire("auditor", "locationIds", List.of(london.id, madrid.id, tokyo.id));

        var whole = auditor.api.get("/dashboard/trade" + MARCH).ok().get("data");

        assertThat(each(whole, "/currency", "/takings/net", "/takings/average", "/before/to", "/takingsBefore/net"))
                .containsExactly("EUR 10.50 3.50 2025-02-28 2.50", "JPY 300 300 2025-02-28 0");
        assertThat(each(whole.at("/0/branches"), "/takings/net", "/points/0/place"))
                .containsExactlyInAnyOrder("2.50 2", "8.00 0");
        var hours = auditor.api.get("/reports/sales-by-hour/combined" + MARCH).ok();
        assertThat(each(hours.at("/data/0/data"), "/cells/weekday", "/cells/hour", "/cells/net"))
                .containsExactly("Monday 09:00 6.50", "Saturday 00:00 4.00");
        var managers = london.manager().api.get("/dashboard/trade" + MARCH).ok();
        assertThat(managers.findValuesAsText("locationId")).containsExactly(london.id);
        assertThat(auditor.api
                        .get("/dashboard/trade?from=2020-01-01&to=2025-01-01")
                        .status())
                .isEqualTo(422);
    }

    @Test
    void anHourIsTheOneOnTheBranchsClockAcrossBothChangesOfTime() {
        var shop = new Shop("timeZone", "Europe/London");
        // Sundays at 00:30 and 02:30 in spring, and at 01:30 twice in autumn; Mondays at 00:30 and 09:00.
        sell(
                shop,
                "1.00",
                "2025-03-30T00:30:00Z",
                "2025-03-30T01:30:00Z",
                "2025-10-26T00:30:00Z",
                "2025-10-26T01:30:00Z");
        sell(shop, "2.00", "2025-03-30T23:30:00Z", "2025-03-24T09:00:00Z", "2025-03-31T08:00:00Z");

        var report = shop.read("/reports/sales-by-hour?from=2025-03-01&to=2025-10-31");

        assertThat(each(report.get("data"), "/cells/weekday", "/cells/hour", "/cells/count", "/cells/net"))
                .containsExactly(
                        "Monday 00:00 1 2.00",
                        "Monday 09:00 2 4.00",
                        "Sunday 00:00 1 1.00",
                        "Sunday 01:00 2 2.00",
                        "Sunday 02:00 1 1.00");
    }

    @Test
    void stockIsNotSellingOnceItHasBeenOnTheShelfUnsoldForTheWholeTime() {
        var shop = atNoon();
        var never = stocked(shop, "Never sold", "10", 100);
        var slow = stocked(shop, "Slow", "10", 100);
        var voidedOnly = stocked(shop, "Voided", "5", 50);
        var selling = stocked(shop, "Selling", "10", 100);
        var restocked = stocked(shop, "Restocked", "1", 100);
        stocked(shop, "New", "10", 29);
        var soldOut = stocked(shop, "Sold out", "1", 100);
        var voided = sale("5.00", line(voidedOnly, 1));
        shop.owner.pushAll(
                sale("10.00", line(slow, 2)).ago(Duration.ofDays(30)),
                sale("5.00", line(selling, 1)).ago(Duration.ofDays(29)),
                sale("15.00", line(selling, 1), line(restocked, 1), line(soldOut, 1))
                        .ago(Duration.ofDays(80)),
                shop.receipt(restocked, "6", "2.00").ago(Duration.ofDays(2)),
                shop.receipt(never, "3", "2.00").ago(Duration.ofDays(2)),
                voided,
                voidOf(voided));

        var report = shop.read("/reports/not-selling");

        assertThat(each(report.get("data"), "/cells/item", "/cells/on_hand", "/cells/value", "/cells/idle_days"))
                .containsExactly("Never sold 13 26.00 100", "Slow 8 16.00 30", "Voided 5 10.00 50");
        assertThat(report.findValues("last_sold")).hasSize(1);
        assertThat(each(shop.read("/reports/not-selling/overview").get("figures"), "/value"))
                .containsExactly("52.00", "3", "26");
        assertThat(each(shop.read("/reports/not-selling?idleDays=60").get("data"), "/cells/item"))
                .containsExactly("Never sold");
        assertThat(shop.owner
                        .api
                        .get(shop.path + "/reports/not-selling?idleDays=0")
                        .status())
                .isEqualTo(422);
        assertThat(shop.cashier().api.get(shop.path + "/reports/not-selling").status())
                .isEqualTo(403);
    }

    @Test
    void anItemIsSellingIfOneThatWasMergedIntoItHasSold() {
        var shop = atNoon();
        var kept = stocked(shop, "Tea", "10", 100);
        var twin = stocked(shop, "Tea bags", "5", 100);
        shop.owner.post(sale("5.00", line(twin, 1)).ago(Duration.ofDays(40)));
        merge(shop.owner, shop, twin, kept).ok();

        assertThat(shop.report("not-selling", "item", "on_hand", "idle_days")).containsExactly("Tea 14 40");
        assertThat(shop.read("/reports/not-selling?idleDays=60").get("data")).isEmpty();
    }

    private static Shop atNoon() {
        return new Shop("timeZone", Midnight.farthestZone());
    }

    private static JsonNode stocked(Shop shop, String name, String quantity, int daysAgo) {
        var item = shop.item("5.00", "name", name);
        shop.owner.post(shop.receipt(item, quantity, "2.00").ago(Duration.ofDays(daysAgo)));
        return item;
    }

    private static void sell(Shop shop, String price, String... times) {
        var item = shop.item(price);
        Stream.of(times)
                .forEach(time -> shop.owner.post(sale(price, line(item, 1)).at(Instant.parse(time))));
    }

    private static String figures(JsonNode node, String... paths) {
        return Stream.of(paths).map(path -> node.at(path).asText()).collect(Collectors.joining(" "));
    }

    private static List<String> each(JsonNode list, String... paths) {
        return list.valueStream().map(node -> figures(node, paths)).toList();
    }
}
