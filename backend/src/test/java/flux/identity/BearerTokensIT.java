package flux.identity;

import static flux.harness.Operations.json;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Operations;
import flux.harness.Server;
import flux.harness.Shop;
import flux.platform.Secrets;
import flux.storage.Login;
import io.restassured.builder.ResponseSpecBuilder;
import io.restassured.specification.RequestSpecification;
import io.restassured.specification.ResponseSpecification;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** One header carries three kinds of token: a person's JWT, a till's credential, and the one for metrics. */
class BearerTokensIT {
    private final Server server = Server.shared();
    private final String token = server.owner().token();

    @Test
    void aTokenSignedAsTheFirstReleaseDidIsAccepted() throws Exception {
        bearing(signed(claims())).get("/api/v1/auth/me").then().statusCode(200).body("username", equalTo("owner"));
    }

    @Test
    void anExpiredOrForeignTokenIsAProblemLikeAnyOther() throws Exception {
        var anHourAgo = Instant.now().getEpochSecond() - 3600;
        for (var refused : List.of(
                signed(claims().put("iat", anHourAgo).put("exp", anHourAgo + 900)),
                signed(claims().put("iss", "another")),
                signed(claims().put("sid", UUID.randomUUID().toString())),
                "metrics",
                "a.b.c.d.e",
                "")) {
            bearing(refused).get("/api/v1/auth/me").then().spec(refusal("unauthenticated"));
        }
        request().get("/api/v1/auth/me").then().spec(refusal("unauthenticated"));
    }

    @Test
    void theSchemeMayBeInAnyCase() {
        request()
                .header("Authorization", "bearer " + token)
                .get("/api/v1/auth/me")
                .then()
                .statusCode(200);
    }

    @Test
    void aTillsCredentialIsNotTakenForABrokenJwt() {
        var shop = new Shop();
        var pull = "/api/v1" + shop.path + "/sync/pull";

        bearing(shop.till().api.token()).get(pull).then().statusCode(200);
        bearing("till.unknown").get(pull).then().spec(refusal("till_revoked"));
    }

    @Test
    void anOpenRouteIgnoresABrokenToken() {
        bearing("broken").get("/api/v1/setup").then().statusCode(200);
        bearing("broken").get("/q/health/ready").then().statusCode(200);
        bearing("broken").post("/api/v1/auth/logout").then().statusCode(204);
    }

    @Test
    void aPersonsTokenDoesNotOpenTheMetrics() {
        bearing(token).get("/q/metrics").then().spec(refusal("unauthenticated"));
        bearing("metrics").get("/q/metrics").then().statusCode(200);
    }

    @Test
    void signingOutWithATokenEndsItOnTheNextRequest() {
        bearing(token).post("/api/v1/auth/logout").then().statusCode(204);

        bearing(token).get("/api/v1/auth/me").then().spec(refusal("unauthenticated"));
    }

    private RequestSpecification request() {
        return given().baseUri(server.stranger().address());
    }

    private RequestSpecification bearing(String bearer) {
        return request().header("Authorization", "Bearer " + bearer);
    }

    private static ResponseSpecification refusal(String code) {
        return new ResponseSpecBuilder()
                .expectStatusCode(401)
                .expectContentType("application/problem+json")
                .expectBody("code", equalTo(code))
                .build();
    }

    /** The claims of release 1.0.0, for a session that is open. */
    private ObjectNode claims() throws IOException {
        var issued = Operations.JSON.readTree(Base64.getUrlDecoder().decode(token.split("\\.", -1)[1]));
        var now = Instant.now().getEpochSecond();
        return json("iss", "flux", "upn", "owner", "role", "super_admin", "locationIds", List.of())
                .put("sub", issued.get("sub").asText())
                .put("sid", issued.get("sid").asText())
                .put("jti", UUID.randomUUID().toString())
                .put("iat", now)
                .put("exp", now + 900);
    }

    /** Uses no JWT library, so that the format cannot drift along with the server's. */
    private String signed(ObjectNode claims) throws IOException, SQLException {
        try (var connection = server.logins().owner().connect()) {
            var signingKey = Login.column(connection, "select signing_key from flux.installation")
                    .get(0);
            var content = encoded(json("typ", "JWT", "alg", "HS256")) + "." + encoded(claims);
            var signature = Secrets.hmac(Secrets.hmac(signingKey, "access token"), content);
            return content + "." + encoded(HexFormat.of().parseHex(signature));
        }
    }

    private static String encoded(ObjectNode part) {
        return encoded(part.toString().getBytes(UTF_8));
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
