package flux.identity;

import static flux.harness.Operations.json;
import static io.restassured.RestAssured.given;
import static io.restassured.matcher.RestAssuredMatchers.detailedCookie;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.emptyOrNullString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import flux.harness.Server;
import flux.harness.Shop;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a browser keeps from signing in: the cookie that renews its session, and the one that says it is known. */
class CookiesIT {
    private static final String REFRESH = "flux_refresh";
    private static final String DEVICE = "flux_device";

    private final Shop shop = new Shop();
    private final String username =
            shop.cashier().api.get("/auth/me").ok().get("username").asText();

    @Test
    void guessingIsThrottledButLocksOutNeitherAKnownBrowserNorOtherUsers() {
        var known = signIn().cookie(DEVICE);
        IntStream.range(0, 10).forEach(guess -> signIn(browser(), username, "guess " + guess));

        signIn().then()
                .statusCode(429)
                .body("code", equalTo("too_many_attempts"))
                .header("Retry-After", not(emptyOrNullString()));
        signIn(browser().cookie(DEVICE, known), username, Server.PASSWORD)
                .then()
                .statusCode(200);
        signIn(browser(), "owner", Server.PASSWORD).then().statusCode(200);
    }

    @Test
    void usingARefreshTokenTwiceEndsTheSession() {
        var first = signIn();
        var renewed = refreshAfter(first);
        renewed.then()
                .statusCode(200)
                .cookie(REFRESH, detailedCookie().httpOnly(true).sameSite("Strict"));

        refreshAfter(first).then().statusCode(401);

        refreshAfter(renewed).then().statusCode(401);
        browser()
                .header("Authorization", "Bearer " + renewed.jsonPath().getString("accessToken"))
                .get("/me")
                .then()
                .statusCode(401);
    }

    @Test
    void aRefreshWhoseAnswerWasLostCanBeRepeatedUntilItsSuccessorIsUsed() {
        var first = signIn();
        refreshAfter(first, "one").then().statusCode(200);

        var repeated = refreshAfter(first, "one");

        repeated.then().statusCode(200);
        refreshAfter(repeated).then().statusCode(200);
        assertThat(shop.auditKinds()).doesNotContain("session.reuse");
        refreshAfter(first, "one").then().statusCode(401);
    }

    @Test
    void repeatingSomebodyElsesRefreshEndsTheSession() {
        for (var otherKey : List.of("two", "")) {
            var first = signIn();
            var second = refreshAfter(first, "one");
            second.then().statusCode(200);

            refreshAfter(first, otherKey).then().statusCode(401);
            refreshAfter(second).then().statusCode(401);
        }
    }

    private Response signIn() {
        return signIn(browser(), username, Server.PASSWORD);
    }

    private static Response signIn(RequestSpecification browser, String name, String password) {
        return browser.body(json("username", name, "password", password).toString())
                .post("/login");
    }

    private static Response refreshAfter(Response earlier) {
        return browser().cookie(REFRESH, earlier.cookie(REFRESH)).post("/refresh");
    }

    private static Response refreshAfter(Response earlier, String idempotencyKey) {
        return browser()
                .cookie(REFRESH, earlier.cookie(REFRESH))
                .header("Idempotency-Key", idempotencyKey)
                .post("/refresh");
    }

    private static RequestSpecification browser() {
        return given().baseUri(Server.shared().stranger().address())
                .basePath("/api/v1/auth")
                .contentType(ContentType.JSON);
    }
}
