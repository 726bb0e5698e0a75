package flux.platform;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.ApiDocument;
import flux.harness.BusyShop;
import flux.harness.Client;
import flux.harness.GiftCard;
import flux.harness.Operations;
import flux.harness.Shop;
import flux.harness.Together;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Malformed requests for every route and operation, generated from the OpenAPI document. Each is refused in words. */
class BadInputIT {
    private static final int ATTEMPTS = 25;

    private static final List<String> HOSTILE = List.of(
            "null",
            "true",
            "[]",
            "[null]",
            "{}",
            "\"\"",
            "\" \"",
            "0",
            "-1",
            "1e999999",
            "\"1e999999\"",
            "99999999999999999999",
            "0.5",
            "\"-0.00001\"",
            "\"999999999999999.999\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"'; drop table sales; --\"",
            "\"{\\\"\\\\\"",
            "\"0000-01-01\"",
            "\"+99999-01-01\"",
            "\"0000-01-01T00:00:00Z\"",
            "\"99999-12-31T00:00:00Z\"",
            "\"1969-01-01T00:00:00+18:00\"",
            "\"00000000-0000-0000-0000-000000000000\"",
            "\"" + "ﷺ".repeat(190) + "\"",
            "\"" + "x".repeat(20_000) + "\"");

    private final BusyShop busy = new BusyShop();
    private final Client owner = busy.shop.owner.api;
    private final ApiDocument document = ApiDocument.served();
    private final Random random = new Random(11);
    private final Set<String> faults = new TreeSet<>();

    @Test
    void noRouteAnswersBadInputWithAFault() {
        for (var route : document.routes()) {
            // These would end the session of the test itself, or lock it out.
            var caller = route.path().startsWith("/auth") ? busy.shop.hire("cashier").api : owner;
            for (int attempt = 0; attempt < attemptsAt(route); attempt++) {
                var content = route.description().at("/requestBody/content");
                var body = content.has("application/json")
                        ? spoil(sample(content.at("/application~1json/schema"), ""))
                        : content.isMissingNode() ? null : noise();
                var reply = caller.send(route.method(), address(route, body == null), body);
                if (reply.status() >= 500
                        || (reply.status() >= 400 && !reply.body().hasNonNull("code"))) {
                    faults.add(reply.response().request() + " " + reply.status() + " for " + shortened(body));
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void noOperationAnswersBadInputWithAFault() {
        var outcomes = new HashSet<String>();
        for (var schema : document.root().at("/components/schemas/Operation/oneOf")) {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                var operation = spoil(((ObjectNode) sample(schema, "")).without(List.of("actorId", "approval")));
                var reply = owner.send("POST", busy.shop.path + "/sync/push", "{\"operations\":[" + operation + "]}");
                outcomes.add(reply.body().at("/results/0/outcome").asText());
                if (reply.status() != 200) {
                    faults.add(reply.status() + " for " + shortened(operation));
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(outcomes).contains("applied", "held", "rejected");
        Stream.of("/reviews", "/reviews?list=flagged", "/dashboard", "/audit").forEach(busy.shop::read);
        assertThat(busy.shop.owner.pull()).isNotEmpty();
    }

    @Test
    void limitsAreRefusedByName() {
        var push = busy.shop.path + "/sync/push";
        var longSale = sale("1", Collections.nCopies(5_001, line(busy.item, 1)).toArray(JsonNode[]::new));

        assertThat(owner.post(push, "operations", Collections.nCopies(501, json()))
                        .text())
                .contains("limit_exceeded", "500 operations");
        assertThat(owner.send("POST", push, new byte[9 << 20]).text()).contains("limit_exceeded", "8 MB");
        assertThat(owner.send("POST", push, "{\"operations\":" + "[".repeat(100_000))
                        .text())
                .contains("limit_exceeded", "32 levels");
        assertThat(busy.shop.owner.results(longSale).toString()).contains("at most 5000");
        assertThat(owner.get(busy.shop.path + "/items?limit=1001").text()).contains("1 to 1000");
    }

    @Test
    void manyHugeBodiesAtOnceDoNotExhaustTheHeap() {
        var body = "{\"operations\":[" + "{},".repeat(2_700_000) + "{}]}";

        var statuses = Together.run(
                12,
                each -> (each % 2 == 0
                                ? owner.send("POST", busy.shop.path + "/sync/push", body)
                                : owner.send("POST", "/auth/login", body))
                        .status());

        assertThat(statuses).isSubsetOf(413, 503);
        assertThat(owner.get("/auth/me").status()).isEqualTo(200);
    }

    @Test
    void aTimeZoneThatTheDatabaseWouldReadDifferentlyIsRefused() {
        var branch = new Shop("timeZone", "Europe/Madrid");

        assertThat(branch.owner.api.patch(branch.path, "timeZone", "CET").problem())
                .isEqualTo("422 invalid");
    }

    private static int attemptsAt(ApiDocument.Route route) {
        // These read every branch of every test so far, and take no input but an id.
        if (route.path().equals("/links/search") || route.toString().matches("GET .*/branches")) {
            return 1;
        }
        if (takesOnlyIds(route)) {
            return 4;
        }
        return route.path().startsWith("/auth") ? 6 : ATTEMPTS;
    }

    private static boolean takesOnlyIds(ApiDocument.Route route) {
        return !route.description().has("requestBody")
                && !route.description().path("parameters").findValuesAsText("in").contains("query");
    }

    private String address(ApiDocument.Route route, boolean spoilPath) {
        var path = busy.fill(route.path());
        var query = new StringJoiner("&", "?", "");
        for (var parameter : route.description().path("parameters")) {
            if (parameter.get("in").asText().equals("query") && random.nextInt(3) == 0) {
                query.add(parameter.get("name").asText() + "=" + hostileText());
            }
        }
        return spoilPath && random.nextInt(takesOnlyIds(route) ? 2 : 5) == 0
                ? path.replaceFirst("[0-9a-f-]{36}(?!.*[0-9a-f-]{36})", hostileText())
                : path + query;
    }

    /** A value that fits the schema, and that names real things where it can, so that it gets past the first checks. */
    private JsonNode sample(JsonNode reference, String name) {
        var schema = document.resolve(reference.has("anyOf") ? reference.at("/anyOf/0") : reference);
        if (schema.has("oneOf") || schema.has("enum")) {
            var options = schema.has("oneOf") ? schema.get("oneOf") : schema.get("enum");
            var option = options.get(random.nextInt(options.size()));
            return schema.has("oneOf") ? sample(option, name) : option;
        }
        return Operations.JSON.valueToTree(
                switch (schema.path("format").asText(schema.get("type").asText())) {
                    case "object" -> sampleObject(schema);
                    case "array" -> List.of(sample(schema.get("items"), name));
                    case "uuid" -> knownId(name);
                    case "date-time" -> Instant.now().toString();
                    case "date" -> "2030-01-01";
                    case "decimal" -> "1";
                    case "integer" -> 1;
                    case "boolean" -> true;
                    default ->
                        sampleText(name);
                });
    }

    private String sampleText(String name) {
        return switch (name) {
            case "currency" -> "EUR";
            case "timeZone" -> "UTC";
            case "pin" -> "123456";
            case "role" -> "cashier";
            case "giftCard", "replacement" -> random.nextBoolean() ? busy.giftCard.code() : new GiftCard().code();
            default -> "Text " + random.nextInt();
        };
    }

    private ObjectNode sampleObject(JsonNode schema) {
        var object = json();
        var required =
                schema.path("required").valueStream().map(JsonNode::asText).toList();
        schema.path("properties").forEachEntry((name, property) -> {
            if (required.contains(name) || random.nextInt(3) == 0) {
                object.set(name, name.equals("role") ? Operations.JSON.valueToTree("cashier") : sample(property, name));
            }
        });
        return object;
    }

    private String knownId(String name) {
        return switch (name) {
            case "itemId" -> busy.item.get("id").asText();
            case "customerId" -> busy.customer;
            case "supplierId" -> busy.shop.supplier();
            case "saleId" -> busy.sale.id();
            case "shiftId" -> busy.shift.id();
            case "cardId" -> busy.giftCard.id();
            case "grnId" -> busy.grn.id();
            case "transferId" -> busy.transfer.id();
            case "operationId" -> busy.held.id();
            case "toLocationId", "toLocationIds", "locationIds" -> busy.neighbour.id;
            default -> new UUID(random.nextLong(), random.nextLong()).toString();
        };
    }

    /** Replaces one value, at any depth, with something hostile. */
    private String spoil(JsonNode sample) {
        var objects = new ArrayList<ObjectNode>();
        collect(sample, objects);
        if (objects.isEmpty()) {
            return pick(HOSTILE);
        }
        var target = pick(objects);
        target.put(pick(target.propertyStream().map(Map.Entry::getKey).toList()), "<spoilt>");
        return sample.toString().replace("\"<spoilt>\"", pick(HOSTILE));
    }

    private static void collect(JsonNode node, List<ObjectNode> objects) {
        if (node instanceof ObjectNode object && !object.isEmpty()) {
            objects.add(object);
        }
        node.forEach(child -> collect(child, objects));
    }

    private byte[] noise() {
        var bytes = new byte[random.nextInt(400)];
        random.nextBytes(bytes);
        return random.nextBoolean()
                ? bytes
                : ("name,price,sku,balance,barcode\n"
                                + Stream.generate(() -> pick(HOSTILE)).limit(5).collect(Collectors.joining(",")))
                        .getBytes(UTF_8);
    }

    private String hostileText() {
        var text = pick(HOSTILE).replace("\"", "").replace("\\u0000", "\0");
        return URLEncoder.encode(text.substring(0, Math.min(text.length(), 60)), UTF_8);
    }

    private <T> T pick(List<T> things) {
        return things.get(random.nextInt(things.size()));
    }

    private static String shortened(Object body) {
        return (body instanceof byte[] bytes ? new String(bytes, UTF_8) : String.valueOf(body))
                .replaceAll("(.)\\1{20,}", "$1…");
    }
}
