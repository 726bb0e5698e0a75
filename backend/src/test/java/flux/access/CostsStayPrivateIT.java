package flux.access;

import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.ApiDocument;
import flux.harness.BusyShop;
import flux.harness.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Walks every route that a cashier or a till can read, and every answer that a push can give them. */
class CostsStayPrivateIT {
    private static final Pattern PRIVATE_FIELD =
            Pattern.compile("(?i)\"\\w*(cost|margin|on_?hand|stock|lots|reorder)\\w*\":");

    private final BusyShop busy = new BusyShop();

    @Test
    void nothingThatACashierOrATillCanGetHoldsACostOrAStockFigure() {
        assertThat(everythingSeenBy(busy.shop.manager()))
                .contains(BusyShop.COST, BusyShop.RECEIVED)
                .containsPattern(PRIVATE_FIELD);

        for (var device : List.of(busy.shop.cashier(), busy.till)) {
            var seen = everythingSeenBy(device).replace("tracksLots", "").replaceAll("\"grants\":\\{[^}]*}", "");
            assertThat(seen)
                    .contains(busy.sale.id())
                    .doesNotContain(BusyShop.COST)
                    .doesNotContainPattern(PRIVATE_FIELD)
                    .doesNotContainPattern("\"864\\d\\d\"");
        }
    }

    private String everythingSeenBy(Device device) {
        var seen = new StringBuilder(device.results(sale("2000000.00", line(busy.item, 100_000)), busy.grn, busy.held)
                .toString());
        device.pushAll(operation("sale.unpark", "parkedId", busy.sale.id()));
        seen.append(device.pull());
        var paths = new ArrayList<String>();
        ApiDocument.served().routes().stream()
                .filter(route ->
                        route.method().equals("GET") && route.description().has("security"))
                .forEach(route -> paths.add(busy.fill(route.path()) + "?itemId="
                        + busy.item.get("id").asText()));
        for (var report : busy.shop.owner.api.get("/reports").ok().get("data")) {
            paths.add(busy.shop.path + "/reports/" + report.get("name").asText() + "?from=2020-01-01");
            for (var route : List.of("/export", "/combined", "/combined/overview")) {
                paths.add("/reports/" + report.get("name").asText() + route + "?from=2020-01-01");
            }
        }
        paths.forEach(path -> seen.append(device.api.get(path).text()));
        return seen.toString();
    }
}
