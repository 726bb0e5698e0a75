package flux.protocol.offers;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.protocol.money.Money;
import flux.protocol.operations.BillLine;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The till passes these same files. Where it differed by a coin or a minute, honest sales would be held. */
class OfferVectorsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Items and categories are named by a letter, and their ids sort as the letters do. */
    private static final Pattern LETTER = Pattern.compile("(?<=\")[A-Z](?=\")");

    @TestFactory
    Stream<DynamicTest> theSameUsesSaveTheSameToTheCoin() throws IOException {
        return each("savings", vector -> {
            var goods = map(vector.get("lines"), OfferVectorsTest::goods);
            var offers = map(
                    vector.get("offers"),
                    terms -> Baskets.offer(
                            JSON.convertValue(((ObjectNode) terms).put("name", "Offer"), OfferTerms.class)));
            Function<JsonNode, Offer> numbered = number -> offers.get(number.asInt() - 1);
            var basket = new Basket(new Money(vector.get("digits").asInt()), goods);

            for (var use : vector.get("uses")) {
                var offer = numbered.apply(use.get("offer"));
                var units = map(use.get("units"), OfferVectorsTest::units);
                assertThat(basket.take(
                                offer,
                                new OfferUse(offer.id(), 1, use.get("times").asInt(), units)))
                        .as(use.toString())
                        .isTrue();
            }

            Function<JsonNode, Saving> saving = pair -> new Saving(
                    numbered.apply(pair.get(0)).id(),
                    "Offer",
                    new BigDecimal(pair.get(1).asText()));
            assertThat(IntStream.range(0, goods.size()).mapToObj(basket::savingsOf))
                    .isEqualTo(map(vector.get("savings"), ofLine -> map(ofLine, saving)));
        });
    }

    @TestFactory
    Stream<DynamicTest> anOfferRunsByTheBranchsWallClock() throws IOException {
        return each("offer-hours", vector -> {
            var terms = new OfferTerms(
                    "Offer",
                    null,
                    null,
                    null,
                    ZERO,
                    Baskets.amountOff("1.00"),
                    null,
                    vector.has("startsAt") ? instant(vector.get("startsAt")) : null,
                    vector.has("endsAt") ? instant(vector.get("endsAt")) : null,
                    vector.has("weekdays") ? map(vector.get("weekdays"), JsonNode::asInt) : null,
                    vector.path("dailyFrom").textValue(),
                    vector.path("dailyUntil").textValue(),
                    null,
                    null,
                    null,
                    null);
            var zone = ZoneId.of(vector.get("zone").asText());

            assertThat(map(vector.get("runs"), OfferVectorsTest::instant)).allMatch(time -> terms.runsAt(time, zone));
            assertThat(map(vector.get("rests"), OfferVectorsTest::instant)).noneMatch(time -> terms.runsAt(time, zone));
        });
    }

    private static Goods goods(JsonNode given) {
        var line = JSON.createObjectNode().put("taxRate", "0");
        line.set("itemId", given.get("item"));
        line.set("unitPrice", given.get("price"));
        line.set("listPrice", given.get("price"));
        line.setAll(given.<ObjectNode>deepCopy().retain("quantity", "listPrice", "packSize", "gross"));
        return new Goods(
                JSON.convertValue(line, BillLine.class),
                JSON.convertValue(given.get("category"), UUID.class),
                given.path("weighed").asBoolean());
    }

    private static OfferUse.UsedUnits units(JsonNode used) {
        return new OfferUse.UsedUnits(
                used.get(0).asInt(), used.get(1).asInt(), used.get(2).asInt());
    }

    private static Instant instant(JsonNode text) {
        return Instant.parse(text.asText());
    }

    private static Stream<DynamicTest> each(String file, Consumer<JsonNode> check) throws IOException {
        var text = LETTER.matcher(Files.readString(Path.of("vectors", file + ".json")))
                .replaceAll(letter -> new UUID(0, letter.group().charAt(0)).toString());
        var vectors = JSON.readTree(text);
        assertThat(vectors).isNotEmpty();
        return map(vectors, vector -> dynamicTest(vector.get("name").asText(), () -> check.accept(vector))).stream();
    }

    private static <T> List<T> map(JsonNode array, Function<JsonNode, T> convert) {
        return array.valueStream().map(convert).toList();
    }
}
