package flux.platform;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.ApiDocument;
import flux.harness.BusyShop;
import flux.harness.Shop;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListsIT {
    private final Shop shop = new Shop();

    @Test
    void salesPageByTimeOrByTotalInEitherDirection() {
        var item = shop.item("1.00");
        var time = Instant.parse("2026-03-02T09:00:00Z");
        for (var units : List.of(2, 10, 1, 2)) {
            time = time.plusSeconds(60);
            shop.owner.post(sale(units + ".00", line(item, units)).at(time));
        }
        var march = shop.path + "/sales?from=2026-03-01&to=2026-03-31";

        assertThat(paged(march, "total")).containsExactly("2.00", "1.00", "10.00", "2.00");
        assertThat(paged(march + "&sort=time", "total")).containsExactly("2.00", "10.00", "1.00", "2.00");
        assertThat(paged(march + "&sort=total", "total")).containsExactly("1.00", "2.00", "2.00", "10.00");
        assertThat(paged(march + "&sort=total&descending=true", "total"))
                .containsExactly("10.00", "2.00", "2.00", "1.00");
        assertThat(shop.owner
                        .api
                        .get(shop.path + "/sales?from=2026-03-01&to=2026-04-01&sort=total")
                        .problem())
                .isEqualTo("422 invalid");
    }

    @Test
    void everyOrderThatAListOffersRunsBothWays() {
        var busy = new BusyShop();
        for (var list : List.of("categories", "units", "tax-rates", "suppliers", "customers", "items")) {
            busy.shop
                    .owner
                    .api
                    .post(busy.shop.path + "/" + list, "name", "Second", "percent", "10", "sku", "2")
                    .ok();
        }
        busy.shop.cashier().post(operation("shift.open", "openingFloat", "0"));
        busy.shop.owner.post(busy.shop.lot(busy.item, "L2", "1", 9));
        busy.shop.owner.post(operation(
                "transfer.dispatch",
                "toLocationId",
                shop.id,
                "lines",
                List.of(json("itemId", busy.item.get("id"), "quantity", "1"))));

        int orders = 0;
        for (var route : ApiDocument.served().routes()) {
            for (var order : route.path().endsWith("/sales") ? List.<JsonNode>of() : ordersOf(route.description())) {
                var address = busy.fill(route.path()) + "?locationId=" + busy.shop.id + "&sort=" + order.asText();
                var reversed = paged(address + "&descending=true", "id");
                Collections.reverse(reversed);
                assertThat(paged(address, "id"))
                        .as(address)
                        .hasSizeGreaterThan(1)
                        .isEqualTo(reversed);
                orders++;
            }
        }
        assertThat(orders).isGreaterThan(20);
    }

    @Test
    void taxRatesComeByPercentage() {
        List.of("10", "4", "21").forEach(rate -> shop.item("1.00", "taxRate", rate));

        assertThat(paged(shop.path + "/tax-rates?q=", "percent")).containsExactly("4", "10", "21");
    }

    @Test
    void peopleDocumentsAndTheAuditLogAreFoundWithOrWithoutAccents() {
        shop.hire("cashier", "displayName", "José Núñez");
        shop.owner.post(operation(
                "adjustment.post",
                "reason",
                "Daño",
                "lines",
                List.of(json("itemId", shop.item("1.00").get("id"), "quantity", "1"))));

        for (var query : List.of("N%C3%9A%C3%91EZ", "jose")) {
            assertThat(paged("/users?locationId=" + shop.id + "&q=" + query, "displayName"))
                    .containsExactly("José Núñez");
            assertThat(paged(shop.path + "/audit?q=" + query, "kind")).containsExactly("user.create");
        }
        assertThat(paged(shop.path + "/stock-documents?q=da%C3%B1o", "reason")).containsExactly("Daño");
    }

    @Test
    void aReportEndsAsAnyListDoes() {
        assertThat(shop.read("/reports/items").path("next").isNull()).isTrue();
    }

    private static Iterable<JsonNode> ordersOf(JsonNode route) {
        return route.path("parameters")
                .valueStream()
                .filter(parameter -> parameter.get("name").asText().equals("sort")
                        && parameter.get("schema").has("$ref"))
                .flatMap(sort -> ApiDocument.served()
                        .root()
                        .at(sort.at("/schema/$ref").asText().substring(1) + "/enum")
                        .valueStream())
                .toList();
    }

    /** One field of every row, read a row at a time. */
    private List<String> paged(String address, String field) {
        var values = new ArrayList<String>();
        for (var cursor = ""; cursor != null; ) {
            var page = shop.owner.api.get(address + "&limit=1&cursor=" + cursor).ok();
            page.get("data").forEach(row -> values.add(row.get(field).asText()));
            cursor = page.get("next").textValue();
        }
        return values;
    }
}
