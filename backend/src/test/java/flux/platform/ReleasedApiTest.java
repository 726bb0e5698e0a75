package flux.platform;

import static flux.harness.Operations.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.ApiDocument;
import flux.harness.Operations;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
    private static final File PRESENT = new File("../sync-protocol/openapi.json");

    @Test
    void nothingThatWasReleasedHasBroken() throws IOException {
        var releases = new File("../sync-protocol/released").listFiles();

        assertThat(releases).isNotEmpty();
        for (var release : releases) {
            assertThat(Compatibility.breaksBetween(read(release), read(PRESENT)))
                    .as(release.getName())
                    .isEmpty();
        }
    }

    @Test
    void theCheckSeesEachKindOfBreakAndAllowsGrowth() throws IOException {
        var changed = withoutEcho();
        var schemas = changed.root().at("/components/schemas");
        ((ObjectNode) schemas.at("/Sale/properties")).set("newField", json("type", "string"));
        ((ArrayNode) schemas.at("/ReasonCode/enum")).add("new_reason");
        assertThat(Compatibility.breaksBetween(withoutEcho(), changed)).isEmpty();

        ((ObjectNode) changed.root().get("paths")).remove("/api/v1/system");
        ((ArrayNode) schemas.at("/SaleVoid/required")).add("shiftId");
        ((ObjectNode) schemas.at("/SalesSummary/properties")).set("count", json("type", "string"));
        ((ArrayNode) schemas.at("/Decision/enum")).remove(1);

        assertThat(Compatibility.breaksBetween(withoutEcho(), changed))
                .containsExactly(
                        "GET /locations/{locationId}/reports/sales-summary answer.count is gone or has another type",
                        "GET /reports/sales-summary/combined answer.data[].totals.count is gone or has another type",
                        "GET /system is gone",
                        "POST /locations/{locationId}/sync/push body.operations[]<approval.decide>.body.decision has lost the value decline",
                        "POST /locations/{locationId}/sync/push body.operations[]<sale.void>.body.shiftId is now required");
    }

    @Test
    void anEnumInAnAnswerMayGrowOnlyWhereTheReleasedAppCopes() throws IOException {
        var changed = withoutEcho();
        var schemas = changed.root().at("/components/schemas");
        var giftCard = json("properties", json("kind", json("enum", List.of("gift_card"))));
        ((ArrayNode) schemas.at("/Change/oneOf")).add(giftCard);
        ((ArrayNode) schemas.at("/ReportLink/enum")).add("gift_card");
        // Only ever sent to the server.
        ((ArrayNode) schemas.at("/Decision/enum")).add("postpone");
        assertThat(Compatibility.breaksBetween(withoutEcho(), changed)).isEmpty();

        ((ArrayNode) schemas.at("/Outcome/enum")).add("postponed");
        ((ArrayNode) schemas.at("/PaymentMethod/enum")).add("gift_card");
        ((ArrayNode) schemas.at("/BroadKind/enum")).add("recipe");
        ((ObjectNode) schemas.get("ReportPeriod")).remove("enum");

        assertThat(Compatibility.breaksBetween(withoutEcho(), changed))
                .contains(
                        "POST /locations/{locationId}/sync/push answer.results[].outcome has the new value postponed",
                        "GET /locations/{locationId}/sync/pull answer.changes[]<sale>.data.payments[].method has the new value gift_card",
                        "GET /locations/{locationId}/stock-documents/{id} answer.head.kind has the new value recipe",
                        "GET /reports answer.data[].period may now be anything");
    }

    /** The present API, less the route that answers with the caller's own operations and so repeats each of their breaks. */
    private static ApiDocument withoutEcho() throws IOException {
        var present = read(PRESENT);
        ((ObjectNode) present.root().get("paths")).remove("/api/v1/locations/{locationId}/sync/redact");
        return present;
    }

    private static ApiDocument read(File file) throws IOException {
        return new ApiDocument(Operations.JSON.readTree(file));
    }
}
