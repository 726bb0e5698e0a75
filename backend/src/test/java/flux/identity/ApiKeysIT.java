package flux.identity;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.ApiDocument;
import flux.harness.Client;
import flux.harness.Device;
import flux.harness.Server;
import flux.harness.Shop;
import flux.storage.Login;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class ApiKeysIT {
    private final Shop shop = new Shop();
    private final JsonNode item = shop.stockedItem("10.00");

    @Test
    void aKeySellsUnderItsOwnNameAndItsRolesLimits() {
        var webShop = shop.key("cashier");
        var sale = webShop.post(sale("20.00", line(item, 2)));
        var halfPrice = sale("5.00", line(item, 1)).with("discount", json("percent", "50"));

        assertThat(webShop.push(halfPrice)).isEqualTo("held: discount_over_limit");
        assertThat(shop.read("/sales/" + sale.id()).toString()).contains("Web shop");
        assertThat(shop.read("/audit?actorId=" + webShop.id).findValuesAsText("actorName"))
                .containsOnly("Web shop");
        assertThat(shop.read("/reports/sales-by-cashier").toString()).contains("Web shop");
        assertThat(shop.read("/reviews").toString()).contains("Web shop");
        assertThat(webShop.api.get(new Shop().path + "/items").status()).isEqualTo(403);

        shop.manager().post(operation("approval.decide", "operationId", halfPrice.id(), "decision", "approve"));
        assertThat(shop.read("/sales/" + halfPrice.id()).toString()).contains("Web shop");
    }

    @Test
    void anExportThatIsNarrowedToAKeyNamesIt() throws IOException {
        var key = shop.key("super_admin");
        key.post(sale("10.00", line(item, 1)));
        var export =
                shop.owner.api.get(shop.path + "/reports/audit-log/export?format=xlsx&q=nothing&actorId=" + key.id);

        try (var workbook =
                new ReadableWorkbook(new ByteArrayInputStream(export.response().body()))) {
            var cells = new ArrayList<String>();
            for (var sheet : workbook.getSheets().toList()) {
                sheet.read().forEach(row -> row.forEach(cell -> cells.add(cell == null ? "" : cell.getText())));
            }
            assertThat(cells.toString()).contains("Web shop").doesNotContain(key.id);
        }
    }

    @Test
    void nobodyElseCanWorkInAKeysNameNorAKeyInTheirs() {
        var webShop = shop.key("store_manager");
        var asKey = sale("10.00", line(item, 1));
        asKey.envelope().put("actorId", webShop.id);
        var asOwner = sale("10.00", line(item, 1));
        asOwner.envelope().put("actorId", shop.owner.id);

        assertThat(shop.cashier().push(asKey)).isEqualTo("held: unknown_actor");
        assertThat(webShop.push(asOwner)).isEqualTo("held: bad_proof");
    }

    @Test
    void aKeyMayReadWhatItsRoleMayExceptAboutPeopleTillsAndKeys() {
        var forPeople = List.of("/users", "/api-keys", shop.path + "/tills", shop.path + "/reports/users");
        var forRoles = Stream.of(
                        "/items", "/stock/" + item.get("id").asText(), "/audit", "/policy", "/reports/stock-on-hand")
                .map(shop.path::concat)
                .toList();
        var people = Map.of(
                "super_admin", shop.owner,
                "store_manager", shop.manager(),
                "cashier", shop.cashier(),
                "auditor", shop.auditor());

        people.forEach((role, person) -> {
            var key = shop.key(role).api;
            forRoles.forEach(path -> assertThat(key.get(path).status())
                    .as(role + " " + path)
                    .isIn(200, 403)
                    .isEqualTo(person.api.get(path).status()));
            forPeople.forEach(path ->
                    assertThat(key.get(path).status()).as(role + " " + path).isEqualTo(403));
        });
    }

    @Test
    void evenWithTheOwnersRoleAKeyLetsNobodyInAndCarriesNothingAway() {
        var key = shop.key("super_admin").api;
        var forPeople = ApiDocument.served().routes().stream()
                .filter(route ->
                        route.description().has("security") && !route.path().equals("/auth/me"))
                .filter(route -> route.path().matches("/(auth|users|api-keys|webhooks|backup).*|.*/tills(/.*)?"))
                .toList();

        assertThat(forPeople).hasSizeGreaterThan(12).allSatisfy(route -> {
            var address = route.path().replaceAll("\\{\\w+}", shop.id);
            var body = route.method().equals("GET") ? null : json("password", Server.PASSWORD, "pin", Shop.PIN);
            assertThat(key.send(route.method(), address, body).problem()).isEqualTo("403 forbidden");
        });
        assertThat(key.get("/auth/me").ok().at("/grants/manage_users").asText()).isEqualTo("no");
    }

    @Test
    void aKeyIsNoUserAndDoesNotStandInForTheLastOwner() {
        var keys = List.of(shop.key("super_admin").id, shop.key("cashier").id);
        var users = shop.owner.api.get("/users?q=web+shop").ok();

        assertThat(users.get("data")).isEmpty();
        assertThat(shop.till("ownerMayUnlock", true).pull().toString()).doesNotContain(keys);
        assertThat(shop.owner
                        .api
                        .patch("/users/" + shop.owner.id, "active", false)
                        .problem())
                .isEqualTo("409 last_owner");
    }

    @Test
    void aKeyShowsItsLastUseToTheMinuteAndStopsWhenRevoked() {
        var key = shop.key("auditor");
        assertThat(listed(key).hasNonNull("lastUsedAt")).isFalse();

        key.api.get(shop.path + "/items").ok();
        var firstUse = listed(key).get("lastUsedAt").asText();
        key.api.get(shop.path + "/items").ok();
        assertThat(Instant.parse(listed(key).get("lastUsedAt").asText())).isEqualTo(firstUse);

        shop.owner.api.delete("/api-keys/" + key.id).ok();
        shop.owner.api.delete("/api-keys/" + key.id).ok();
        assertThat(key.api.get(shop.path + "/items").problem()).isEqualTo("401 unauthenticated");
        assertThat(shop.auditKinds()).containsOnlyOnce("api_key.create", "api_key.revoke");
    }

    @Test
    void aKeyIsShownOnceAndKeptNowhere() throws Exception {
        var key = shop.key("store_manager");
        var secret = key.api.token().substring(key.api.token().lastIndexOf('.') + 1);
        key.post(sale("10.00", line(item, 1)));

        try (var connection = Server.shared().logins().owner().connect()) {
            var stored = Login.column(connection, "select api_keys::text from flux.api_keys");
            assertThat("" + stored + listed(key) + shop.read("/audit") + shop.owner.pull()
                            + Server.shared().output())
                    .doesNotContain(secret);
        }
        var otherSecret = key.api.token().replace(secret, "0".repeat(64));
        for (var wrong : List.of(otherSecret, "flux_key.", key.api.token() + "0")) {
            assertThat(new Client(key.api.address(), wrong).get("/auth/me").status())
                    .isEqualTo(401);
        }
    }

    @Test
    void aKeyNeedsBranchesThatExist() {
        var owner = shop.owner.api;

        assertThat(owner.post("/api-keys", "name", "A", "role", "cashier").problem())
                .isEqualTo("422 invalid");
        assertThat(owner.post(
                                "/api-keys",
                                "name",
                                "A",
                                "role",
                                "auditor",
                                "locationIds",
                                List.of(shop.id, UUID.randomUUID()))
                        .problem())
                .isEqualTo("404 not_found");
    }

    private JsonNode listed(Device key) {
        return shop.owner
                .api
                .get("/api-keys?limit=1000")
                .ok()
                .get("data")
                .valueStream()
                .filter(each -> each.get("id").asText().equals(key.id))
                .findFirst()
                .orElseThrow();
    }
}
