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
import java.util.stream.IntStream;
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
    void guessingIsThrottledButLocksOutNeitherAKnownBrowserNorOtherUsers() {
        var knownBrowser = cookie(signIn(username, Server.PASSWORD), "flux_device");
        IntStream.range(0, 10).forEach(guess -> signIn(username, "guess " + guess));

        var throttled = signIn(username, Server.PASSWORD);

        assertThat(throttled.problem()).isEqualTo("429 too_many_attempts");
        assertThat(throttled.header("Retry-After")).isNotEmpty();
        assertThat(signIn(username, Server.PASSWORD, "Cookie", knownBrowser).status())
                .isEqualTo(200);
        assertThat(signIn("owner", Server.PASSWORD).status()).isEqualTo(200);
    }

    @Test
    void usingARefreshTokenTwiceEndsTheSession() {
        var first = cookie(signIn(username, Server.PASSWORD), "flux_refresh");
        var renewed = refresh(first);
        var holder =
                new Client(stranger.address(), renewed.ok().get("accessToken").asText());
        assertThat(renewed.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Strict");

        assertThat(refresh(first).status()).isEqualTo(401);

        assertThat(refresh(cookie(renewed, "flux_refresh")).status()).isEqualTo(401);
        assertThat(holder.get("/auth/me").status()).isEqualTo(401);
    }

    @Test
    void aRefreshWhoseAnswerWasLostCanBeRepeated() {
        var first = cookie(signIn(username, Server.PASSWORD), "flux_refresh");
        refresh(first, "one").ok();

        var repeated = refresh(first, "one");

        assertThat(repeated.status()).isEqualTo(200);
        assertThat(refresh(cookie(repeated, "flux_refresh")).status()).isEqualTo(200);
        assertThat(shop.auditKinds()).doesNotContain("session.reuse");
        assertThat(refresh(first, "one").status())
                .as("once its successor is used")
                .isEqualTo(401);
    }

    @Test
    void repeatingSomebodyElsesRefreshEndsTheSession() {
        for (var otherKey : List.of("two", "")) {
            var first = cookie(signIn(username, Server.PASSWORD), "flux_refresh");
            var second = cookie(refresh(first, "one"), "flux_refresh");

            assertThat(refresh(first, otherKey).status()).isEqualTo(401);
            assertThat(refresh(second).status()).isEqualTo(401);
        }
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

    private Client.Reply signIn(String name, String password, String... headers) {
        return stranger.send("POST", "/auth/login", json("username", name, "password", password), headers);
    }

    private Client.Reply refresh(String cookie) {
        return stranger.send("POST", "/auth/refresh", null, "Cookie", cookie);
    }

    private Client.Reply refresh(String cookie, String key) {
        return stranger.send("POST", "/auth/refresh", null, "Cookie", cookie, "Idempotency-Key", key);
    }

    private static String cookie(Client.Reply reply, String name) {
        return reply.response().headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith(name))
                .findFirst()
                .orElseThrow()
                .split(";", -1)[0];
    }
}
