package flux.reports;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Server;
import flux.harness.Shop;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A figure opens the rows that it counted, and a list exports the rows that it shows. */
class SameRowsIT {
    private final Shop shop = new Shop();
    private final Client api = shop.owner.api;
    private int lastPercent;

    @Test
    void aFigureOnTheDashboardOpensTheRowsThatItCounted() throws Exception {
        var milk = shop.item("5.00", "tracksLots", true);
        Map.of("A", -1, "B", 7, "C", 8).forEach((batch, days) -> shop.owner.post(shop.lot(milk, batch, "1", days)));
        var tea = shop.item("5.00");
        for (int daysAgo : List.of(0, 9)) {
            shop.owner.post(sale("5.00", line(tea, 1))
                    .paid("credit", "5.00")
                    .with("customerId", shop.customer("noCreditLimit", true, "creditDays", 7))
                    .ago(Duration.ofDays(daysAgo)));
        }
        shop.till();
        silence(shop.till().id);

        var attention = shop.read("/dashboard").get("attention");

        assertThat(shop.read("/reports/expiry").get("data")).hasSize(3);
        assertThat(shop.read("/reports/expiry?only=within_week").get("data"))
                .hasSize(2)
                .hasSize(attention.get("expiringLots").asInt());
        Map.of(
                        "overdueAccounts",
                        "receivables?only=overdue",
                        "silentTills",
                        "tills?only=silent",
                        "negativeStock",
                        "negative-stock")
                .forEach((figure, report) -> assertThat(
                                shop.read("/reports/" + report).get("data"))
                        .as(figure)
                        .hasSize(1)
                        .hasSize(attention.get(figure).asInt()));
    }

    @Test
    void itemsExportUnderTheirFilters() {
        var drinks = add("categories", "Drinks");
        shop.item("1.00", "name", "Green thé", "categoryId", drinks);
        shop.item("1.00", "name", "Green beans", "barcodes", List.of("036000291452"));
        archive(
                "items",
                shop.item("1.00", "name", "Green 100% juice", "categoryId", drinks)
                        .get("id")
                        .asText());

        for (var filters :
                List.of("", "q=THE+green", "q=0036000291452", "categoryId=" + drinks, "archived=true&q=%25")) {
            assertThat(exported("items", filters, 1))
                    .as(filters)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(listed(shop.path + "/items", filters, "name"));
        }
    }

    @Test
    void masterListsExportUnderTheirFilters() {
        for (var list : List.of("customers", "suppliers", "categories", "units", "tax-rates")) {
            add(list, "Núñez one");
            add(list, "Other");
            archive(list, add(list, "Núñez two"));

            assertThat(exported(list, "q=nunez", 0)).containsExactly("Núñez one");
            assertThat(exported(list, "archived=true", 0)).containsExactly("Núñez two");
            assertThat(exported(list, "", 0))
                    .containsExactlyInAnyOrderElementsOf(listed(shop.path + "/" + list, "", "name"));
        }
    }

    @Test
    void stockExportsEveryItemOnSaleUnderItsFilters() {
        var milk = shop.item("1.00", "name", "Milk", "tracksLots", true);
        var cream = shop.item("1.00", "name", "Cream", "tracksLots", true);
        shop.owner.post(shop.lot(milk, "A", "2", 0));
        shop.owner.post(shop.lot(cream, "B", "2", -1));
        shop.owner.post(sale("1.00", line(shop.item("1.00", "name", "Tea"), 1)));
        shop.item("1.00", "name", "Unstocked");
        archive("items", shop.item("1.00", "name", "Gone").get("id").asText());
        api.put(shop.path + "/stock/" + milk.get("id").asText() + "/reorder-level", "reorderLevel", "2")
                .ok();

        Map.of(
                        "",
                        "Cream Milk Tea Unstocked",
                        "q=unst",
                        "Unstocked",
                        "only=in_stock",
                        "Cream Milk",
                        "only=low",
                        "Milk",
                        "only=negative",
                        "Tea",
                        "only=expiring",
                        "Milk",
                        "only=expired",
                        "Cream")
                .forEach((filters, names) -> assertThat(String.join(" ", exported("stock", filters, 0)))
                        .as(filters)
                        .isEqualTo(names));
    }

    @Test
    void salesExportUnderTheirFilters() {
        var tea = shop.item("1.00");
        var customer = shop.customer();
        var shift = shop.owner.post(operation("shift.open", "openingFloat", "0"));
        shop.owner.post(sale("1.00", line(tea, 1)).with("number", "A-1", "shiftId", shift.id()));
        shop.manager()
                .post(sale("2.00", line(shop.item("2.00"), 1))
                        .paid("card", "2.00")
                        .with("customerId", customer));
        shop.owner.post(voidOf(shop.owner.post(sale("1.00", line(tea, 1)))));
        shop.owner.post(sale("3.00", line(shop.item("3.00"), 1))
                .with("payments", List.of(json("method", "other", "way", "Wallet", "amount", "3.00"))));

        for (var filters : List.of(
                "number=A-1",
                "status=voided",
                "method=card",
                "method=other",
                "actorId=" + shop.manager().id,
                "customerId=" + customer,
                "shiftId=" + shift.id(),
                "itemId=" + tea.get("id").asText())) {
            assertThat(exported("invoices", filters, 0))
                    .as(filters)
                    .hasSizeBetween(1, 2)
                    .isEqualTo(listed(shop.path + "/sales", filters, "number"));
        }
    }

    @Test
    void theAuditLogExportsUnderItsFilters() {
        var tea = shop.item("1.00", "name", "Thé").get("id").asText();
        shop.manager().api.post(shop.path + "/suppliers", "name", "Miller").ok();

        for (var filters : List.of(
                "kind=item",
                "kind=supplier.create",
                "q=the",
                "subjectId=" + tea,
                "kind=supplier&actorId=" + shop.manager().id)) {
            assertThat(exported("audit-log", filters, 3))
                    .as(filters)
                    .isNotEmpty()
                    .isEqualTo(listed(shop.path + "/audit", filters, "label"));
        }
        assertThat(exported("audit-log", "kind=supplier&actorId=" + shop.owner.id, 3))
                .isEmpty();
    }

    @Test
    void onlyTheOwnerExportsTheUsersOfEveryBranch() {
        var family = Shop.unique();
        shop.hire("cashier", "displayName", "Here " + family);
        new Shop().hire("cashier", "displayName", "There " + family);

        assertThat(exported("users", "q=" + family, 0)).containsExactly("Here " + family);
        assertThat(exported("users", "everyBranch=true&q=" + family, 0))
                .hasSize(2)
                .isEqualTo(listed("/users", "q=" + family, "displayName"));
        assertThat(shop.manager()
                        .api
                        .get(shop.path + "/reports/users?everyBranch=true")
                        .ok()
                        .get("data"))
                .hasSize(2);
    }

    private List<String> exported(String report, String filters, int column) {
        return Exported.xlsx(api, shop.path + "/reports/" + report + "/export?" + filters).stream()
                .map(row -> row.get(column))
                .toList();
    }

    private List<String> listed(String path, String filters, String field) {
        return api.get(path + "?" + filters)
                .ok()
                .get("data")
                .valueStream()
                .map(row -> row.get(field))
                .map(JsonNode::asText)
                .toList();
    }

    private String add(String list, String name) {
        return api.post(shop.path + "/" + list, "name", name, "percent", String.valueOf(++lastPercent))
                .ok()
                .get("id")
                .asText();
    }

    private void archive(String list, String id) {
        assertThat(api.delete(shop.path + "/" + list + "/" + id).status()).isBetween(200, 204);
    }

    private static void silence(String tillId) throws Exception {
        try (var connection = Server.shared().logins().owner().connect();
                var statement = connection.prepareStatement(
                        "update flux.tills set last_contact_at = now() - interval '25 hours' where id = ?::uuid")) {
            statement.setString(1, tillId);
            assertThat(statement.executeUpdate()).isOne();
        }
    }
}
