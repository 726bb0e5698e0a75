package flux.identity;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Client;
import flux.harness.Device;
import flux.harness.Server;
import flux.harness.Shop;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SignInIT {
    private final Shop shop = new Shop();
    private final Client stranger = Server.shared().stranger();
    private final Device cashier = shop.cashier();
    private final String username =
            cashier.api.get("/auth/me").ok().get("username").asText();

    @Test
    void anUnknownUserAndAWrongPasswordGetTheSameAnswer() {
        var wrongPassword = signIn(username, "not the password");

        assertThat(wrongPassword.problem()).isEqualTo("401 wrong_credentials");
        assertThat(signIn("nobody", "not the password").text()).isEqualTo(wrongPassword.text());
        assertThat(shop.auditKinds()).contains("session.start", "session.refuse");
    }

    @Test
    void disablingResettingAndAChangeOfRoleTakeEffectOnTheNextRequest() {
        List<Function<String, Client.Reply>> changes = List.of(
                user -> shop.owner.api.patch(user, "active", false),
                user -> shop.owner.api.post(user + "/reset", "password", "another password"),
                user -> shop.owner.api.put(user + "/role", "role", "auditor", "locationIds", List.of(shop.id)));
        for (var change : changes) {
            var user = shop.hire("store_manager");
            change.apply("/users/" + user.id).ok();
            assertThat(user.api.get("/auth/me").status()).isEqualTo(401);
        }
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndEndsOtherSessions() {
        var elsewhere = stranger.signIn(username, Server.PASSWORD);
        assertThat(cashier.api
                        .put("/auth/password", "currentPassword", "wrong", "newPassword", "a new password")
                        .status())
                .isEqualTo(403);

        cashier.api
                .put("/auth/password", "currentPassword", Server.PASSWORD, "newPassword", "a new password")
                .ok();

        assertThat(List.of(
                        cashier.api.get("/auth/me").status(),
                        elsewhere.get("/auth/me").status()))
                .containsExactly(200, 401);
        assertThat(shop.read("/audit").toString() + Server.shared().output())
                .doesNotContain("a new password", Server.PASSWORD, "$2a$");
    }

    @Test
    void aCommonPasswordCannotBeSetButOneFromBeforeStillSignsIn() throws Exception {
        var common = "Password1";
        var refusals = List.of(
                cashier.api.put("/auth/password", "currentPassword", Server.PASSWORD, "newPassword", common),
                shop.owner.api.post("/users/" + cashier.id + "/reset", "password", common),
                shop.owner.api.post(
                        "/users", "username", "x", "displayName", "x", "password", common, "role", "cashier"));
        assertThat(refusals).allSatisfy(refusal -> assertThat(refusal.text()).contains("commonest passwords"));

        try (var connection = Server.shared().logins().owner().connect();
                var statement = connection.createStatement()) {
            statement.execute("update flux.users set password_hash = '%s' where id = '%s'"
                    .formatted(Passwords.hash(common), cashier.id));
        }
        assertThat(signIn(username, common).status()).isEqualTo(200);
    }

    @Test
    void peopleSeeAndEndTheirOwnSessionsAndNobodyElses() {
        var login = json("username", username, "password", Server.PASSWORD);
        var answer = stranger.send("POST", "/auth/login", login, "User-Agent", "A phone " + "x".repeat(1_000));
        var phone =
                new Client(stranger.address(), answer.ok().get("accessToken").asText());
        var sessions = cashier.api.get("/auth/sessions").ok().get("data");
        var phoneSession = "/auth/sessions/" + sessions.at("/1/id").asText();
        var laptop = stranger.signIn(username, Server.PASSWORD);

        assertThat(sessions.findValuesAsText("current")).containsExactly("true", "false");
        assertThat(sessions.at("/1/userAgent").asText()).startsWith("A phone").hasSize(300);
        shop.owner.api.delete(phoneSession).ok();
        assertThat(phone.get("/auth/me").status()).isEqualTo(200);

        cashier.api.delete(phoneSession).ok();
        assertThat(phone.get("/auth/me").status()).isEqualTo(401);
        assertThat(laptop.get("/auth/me").status()).isEqualTo(200);

        cashier.api.delete("/auth/sessions").ok();
        assertThat(laptop.get("/auth/me").status()).isEqualTo(401);
        assertThat(cashier.api.get("/auth/sessions").ok().get("data")).hasSize(1);
    }

    @Test
    void aTokenWithAnotherPayloadOrNoSignatureIsRefused() {
        var theirs = cashier.api.token().split("\\.", -1);
        var owners = shop.owner.api.token().split("\\.", -1);
        var unsigned = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));

        for (var forged : List.of(
                theirs[0] + "." + owners[1] + "." + theirs[2],
                unsigned + "." + owners[1] + ".",
                "nonsense",
                "till.x")) {
            assertThat(new Client(stranger.address(), forged).get("/auth/me").status())
                    .isEqualTo(401);
        }
    }

    @Test
    void aManagerLooksAfterOnlyTheCashiersOfTheirBranch() {
        var manager = shop.manager().api;

        assertThat(manager.post("/users/" + cashier.id + "/reset", "password", "another password")
                        .status())
                .isEqualTo(200);
        for (var other : List.of(shop.owner, shop.auditor(), shop.manager(), new Shop().cashier())) {
            assertThat(manager.post("/users/" + other.id + "/reset", "password", "another password")
                            .status())
                    .isEqualTo(403);
        }
        assertThat(manager.post(
                                "/users",
                                "username",
                                "x",
                                "displayName",
                                "x",
                                "password",
                                Server.PASSWORD,
                                "role",
                                "super_admin")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void theLastOwnerStays() {
        assertThat(shop.owner
                        .api
                        .patch("/users/" + shop.owner.id, "active", false)
                        .problem())
                .isEqualTo("409 last_owner");
        assertThat(shop.owner
                        .api
                        .put("/users/" + shop.owner.id + "/role", "role", "cashier", "locationIds", List.of(shop.id))
                        .problem())
                .isEqualTo("409 last_owner");
    }

    @Test
    void metricsAreNotPublicAndPagesGetAStrictPolicy() {
        shop.owner.push(operation("shift.open", "openingFloat", "0"));

        assertThat(stranger.get("/q/metrics").status()).isEqualTo(401);
        assertThat(new Client(stranger.address(), "metrics").get("/q/metrics").text())
                .contains(
                        "flux_operations_total{outcome=\"applied\"",
                        "flux_push_seconds",
                        "flux_held",
                        "agroal_active_count");
        assertThat(stranger.get("/setup").header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'");
    }

    private Client.Reply signIn(String name, String password) {
        return stranger.post("/auth/login", "username", name, "password", password);
    }
}
