package flux.identity;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.ApiDocument;
import flux.harness.Authenticator;
import flux.harness.Client;
import flux.harness.Device;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Together;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class SecondFactorIT {
    private final Shop shop = new Shop();
    private final Device manager = shop.hireWithPin("store_manager");
    private final String username =
            manager.api.get("/auth/me").ok().get("username").asText();

    @Test
    void nothingChangesUntilACodeConfirmsTheSecret() {
        assertThat(manager.api.put("/auth/totp", "code", "123456").problem()).isEqualTo("409 nothing_offered");
        assertThat(manager.api
                        .post("/auth/totp", "password", "not the password")
                        .problem())
                .isEqualTo("403 wrong_password");

        var offer = manager.api.post("/auth/totp", "password", Server.PASSWORD).ok();
        var stale =
                Authenticator.codeOf(offer.get("secret").asText(), Instant.now().minusSeconds(300));

        assertThat(offer.get("secret").asText()).matches("[A-Z2-7]{32}");
        assertThat(manager.api.put("/auth/totp", "code", stale).problem()).isEqualTo("403 wrong_code");
        assertThat(signIn(null).status()).isEqualTo(200);
    }

    @Test
    void signingInThenTakesThePasswordAndACodeThatWorksOnce() {
        var elsewhere = Server.shared().stranger().signIn(username, Server.PASSWORD);
        var app = Authenticator.turnOn(manager.api);
        var code = app.nextCode();
        var wrongPassword = manager.api.post("/auth/login", "username", username, "password", "wrong", "code", code);

        assertThat(elsewhere.get("/auth/me").status()).isEqualTo(401);
        assertThat(manager.api.get("/auth/me").ok().get("hasSecondFactor").asBoolean())
                .isTrue();
        assertThat(wrongPassword.problem()).isEqualTo("401 wrong_credentials");
        assertThat(signIn(null).problem()).isEqualTo("401 code_required");
        assertThat(signIn(null).header("Set-Cookie")).isEmpty();
        assertThat(signIn(app.firstCode()).problem()).isEqualTo("401 wrong_code");
        assertThat(signIn(code.substring(0, 3) + " " + code.substring(3)).status())
                .isEqualTo(200);
        assertThat(signIn(code).problem()).isEqualTo("401 wrong_code");
        assertThat(shop.auditKinds()).contains("user.factor_on", "session.refuse_code");
    }

    @Test
    void ofSeveralWhoBringTheSameCodeAtOnceOnlyOneGetsIn() {
        var app = Authenticator.turnOn(manager.api);

        for (var code : List.of(app.nextCode(), app.recoveryCodes().get(0))) {
            assertThat(Together.run(5, each -> signIn(code).status()))
                    .containsExactlyInAnyOrder(200, 401, 401, 401, 401);
        }
    }

    @Test
    void guessesAreThrottledThoughThePasswordIsRightAndARecoveryCodeStillGetsItsOwnerIn() {
        var app = Authenticator.turnOn(manager.api);
        for (int guess = 0; guess < 10; guess++) {
            assertThat(signIn(app.firstCode()).problem()).isEqualTo("401 wrong_code");
            assertThat(signIn(null).problem()).isEqualTo("401 code_required");
        }

        assertThat(signIn(app.nextCode()).problem()).isEqualTo("429 too_many_attempts");
        assertThat(prove("/auth/totp/off", app.nextCode()).problem()).isEqualTo("429 too_many_attempts");
        assertThat(signIn(app.recoveryCodes().get(0).toUpperCase(Locale.ROOT)).status())
                .isEqualTo(200);
    }

    @Test
    void everyDoorThatTakesAPasswordAsksForTheCode() {
        var app = Authenticator.turnOn(manager.api);
        var document = ApiDocument.served();
        var doors = document.routes().stream()
                .filter(route ->
                        route.path().startsWith("/auth") && route.description().has("requestBody"))
                .filter(route -> document.resolve(
                                route.description().at("/requestBody/content/application~1json/schema"))
                        .toString()
                        .contains("assword"))
                .toList();
        var body = json("username", username, "password", Server.PASSWORD, "pin", Shop.PIN)
                .put("currentPassword", Server.PASSWORD)
                .put("newPassword", "a new password");

        assertThat(doors)
                .hasSize(6)
                .allSatisfy(door -> assertThat(manager.api
                                .send(door.method(), door.path(), body)
                                .problem())
                        .endsWith("code_required"));
        manager.api
                .send("PUT", "/auth/password", body.put("code", app.nextCode()))
                .ok();
    }

    @Test
    void newRecoveryCodesAndANewPhoneEachRetireTheOld() {
        var app = Authenticator.turnOn(manager.api);
        var renewed = prove("/auth/totp/recovery-codes", app.recoveryCodes().get(0))
                .ok()
                .get("recoveryCodes");

        assertThat(signIn(app.recoveryCodes().get(1)).status()).isEqualTo(401);
        assertThat(signIn(renewed.get(0).asText()).status()).isEqualTo(200);
        assertThat(manager.api.get("/auth/totp").ok().get("recoveryCodesLeft").asInt())
                .isEqualTo(9);

        var newPhone = Authenticator.turnOn(manager.api, "code", renewed.get(1));
        assertThat(signIn(app.nextCode()).status()).isEqualTo(401);
        assertThat(signIn(renewed.get(2).asText()).status()).isEqualTo(401);
        assertThat(signIn(newPhone.nextCode()).status()).isEqualTo(200);
    }

    @Test
    void itsOwnerTurnsItOffWithACodeAndTheOwnerClearsItButANewPasswordLeavesIt() {
        prove("/auth/totp/off", Authenticator.turnOn(manager.api).nextCode()).ok();
        assertThat(signIn(null).status()).isEqualTo(200);

        Authenticator.turnOn(manager.api);
        shop.owner.api.delete("/users/" + manager.id + "/totp").ok();
        assertThat(manager.api.get("/auth/me").status()).isEqualTo(401);

        Authenticator.turnOn(Server.shared().stranger().signIn(username, Server.PASSWORD));
        shop.owner
                .api
                .post("/users/" + manager.id + "/reset", "password", Server.PASSWORD)
                .ok();
        assertThat(signIn(null).problem()).isEqualTo("401 code_required");
        assertThat(shop.owner.api.delete("/users/" + shop.owner.id + "/totp").status())
                .isEqualTo(403);
    }

    @Test
    void aManagerOfWhomItIsRequiredCanOnlySetItUpWhileTheTillsGoOnSelling() {
        var item = shop.stockedItem("10.00");
        var till = shop.till();
        shop.policy("managersNeedSecondFactor", true);

        assertThat(manager.api.get(shop.path + "/items").problem()).isEqualTo("403 second_factor_required");
        assertThat(manager.tryPush(List.of(sale("10.00", line(item, 1)))).status())
                .isEqualTo(403);
        assertThat(signIn(null).status()).isEqualTo(200);
        till.post(till.signed(sale("10.00", line(item, 1)), till.unlock(manager)));
        shop.cashier().post(sale("10.00", line(item, 1)));
        shop.key("store_manager").post(sale("10.00", line(item, 1)));

        var app = Authenticator.turnOn(manager.api);
        manager.api.get(shop.path + "/items").ok();
        assertThat(prove("/auth/totp/off", app.nextCode()).problem()).isEqualTo("409 second_factor_required");
        assertThat(shop.key("super_admin")
                        .api
                        .patch(shop.path + "/policy", "managersNeedSecondFactor", false)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void secretsStayOutOfLogsPullsAndTheAuditLog() {
        var app = Authenticator.turnOn(manager.api);
        signIn(app.recoveryCodes().get(0)).ok();
        signIn(app.recoveryCodes().get(0));
        var seen = List.of(
                Server.shared().output(),
                shop.read("/audit"),
                shop.till().pull(),
                manager.pull(),
                manager.api.get("/auth/totp").text(),
                manager.api.get("/users").text());

        assertThat(seen.toString())
                .contains("user.recover")
                .doesNotContain(app.secret(), Server.PASSWORD)
                .doesNotContain(app.recoveryCodes());
    }

    private Client.Reply signIn(String code) {
        var body = json("username", username, "password", Server.PASSWORD).put("code", code);
        return Server.shared().stranger().send("POST", "/auth/login", body);
    }

    private Client.Reply prove(String path, String code) {
        return manager.api.post(path, "password", Server.PASSWORD, "code", code);
    }
}
