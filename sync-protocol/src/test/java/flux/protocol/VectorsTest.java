package flux.protocol;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flux.protocol.cards.CardKey;
import flux.protocol.money.Discount;
import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.money.Pricing;
import flux.protocol.money.Tax;
import flux.protocol.money.TaxAmount;
import flux.protocol.offers.Baskets;
import flux.protocol.offers.Reward;
import flux.protocol.offers.Slot;
import flux.protocol.policy.CreditPolicy;
import flux.protocol.policy.DiscountPolicy;
import flux.protocol.policy.Policy;
import flux.protocol.policy.VoidPolicy;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The till's TypeScript passes these same files. */
class VectorsTest {
    @TestFactory
    Stream<DynamicTest> cardsGoByTheSameKeysAndIds() throws IOException {
        return each("card-keys", vector -> {
            var key = CardKey.of(vector.get("code").asText());
            var customerId = UUID.fromString(vector.get("customerId").asText());
            assertThat(key.text()).isEqualTo(vector.get("key").asText());
            assertThat(key.cardId()).hasToString(vector.get("cardId").asText());
            assertThat(CardKey.pointsOf(customerId))
                    .hasToString(vector.get("pointsId").asText());
        });
    }

    @TestFactory
    Stream<DynamicTest> basketsArePricedToTheCent() throws IOException {
        return each("money", vector -> {
            var basket = vector.get("basket");
            var lines = map(
                    basket.get("lines"),
                    line -> new Pricing.Line(
                            decimal(line, "quantity"),
                            decimal(line, "unitPrice"),
                            decimal(line, "taxRate"),
                            discount(line),
                            null));
            var totals =
                    Pricing.price(money(basket), basket.get("pricesIncludeTax").asBoolean(), lines, discount(basket));
            var expected = vector.get("expected");
            var expectedLines = map(
                    expected.get("lines"),
                    line -> new Pricing.LineAmounts(
                            decimal(line, "discount"), decimal(line, "tax"), decimal(line, "total")));
            assertThat(totals)
                    .isEqualTo(new Pricing.Totals(
                            expectedLines,
                            decimal(expected, "discount"),
                            decimal(expected, "tax"),
                            decimal(expected, "total")));
        });
    }

    @TestFactory
    Stream<DynamicTest> eachNamedTaxIsRoundedOnceOnTheWholeBill() throws IOException {
        return each("taxes", vector -> {
            var basket = vector.get("basket");
            var lines = map(
                    basket.get("lines"),
                    line -> new Pricing.Line(
                            decimal(line, "quantity"),
                            decimal(line, "unitPrice"),
                            ZERO,
                            discount(line),
                            null,
                            decimal(line, "saving"),
                            map(line.get("taxes"), tax -> new ObjectMapper().convertValue(tax, Tax.class)),
                            decimal(line, "packSize")));
            var totals =
                    Pricing.price(money(basket), basket.get("pricesIncludeTax").asBoolean(), lines, null);
            var expected = vector.get("expected");
            assertThat(totals.lines().stream()
                            .map(line ->
                                    line.taxes().stream().map(TaxAmount::amount).toList()))
                    .isEqualTo(map(
                            expected.get("lines"),
                            line -> map(line.get("taxes"), tax -> new BigDecimal(tax.asText()))));
            assertThat(totals.lines())
                    .extracting(Pricing.LineAmounts::total)
                    .isEqualTo(map(expected.get("lines"), line -> decimal(line, "total")));
            assertThat(List.of(totals.tax(), totals.total()))
                    .containsExactly(decimal(expected, "tax"), decimal(expected, "total"));
        });
    }

    @TestFactory
    Stream<DynamicTest> theCustomerPaysTheLeastThatTheOffersAllow() throws IOException {
        return each("offers", vector -> {
            var goods = map(
                    vector.get("lines"),
                    line -> Baskets.goods(
                            line.get("item").asText(),
                            line.get("quantity").asText(),
                            line.get("price").asText()));
            var offers = map(
                    vector.get("offers"),
                    offer -> Baskets.offer(
                            offer.has("slots") ? map(offer.get("slots"), VectorsTest::slot) : null,
                            decimal(offer, "minimumSpend"),
                            new ObjectMapper().convertValue(offer.get("reward"), Reward.class),
                            offer.has("maxUses") ? offer.get("maxUses").asInt() : null));
            assertThat(Baskets.priced(goods, offers).total()).isEqualTo(decimal(vector, "total"));
        });
    }

    @TestFactory
    Stream<DynamicTest> discountsNeedTheRoleThatTheLimitsSay() throws IOException {
        return each("discount", vector -> {
            var policy = new Policy(
                    decimal(vector, "cashierMaxDiscountPercent"),
                    decimal(vector, "managerMaxDiscountPercent"),
                    0,
                    null,
                    0,
                    true);
            var lines = map(
                    vector.get("lines"),
                    line -> new DiscountPolicy.Line(
                            decimal(line, "quantity"),
                            decimal(line, "listPrice"),
                            decimal(line, "unitPrice"),
                            discount(line)));
            assertNamed(DiscountPolicy.needs(policy, lines, discount(vector)), vector.get("needs"));
        });
    }

    @TestFactory
    Stream<DynamicTest> creditStaysWithinTheLimitAndTheDays() throws IOException {
        return each("credit", vector -> {
            var oldestDueOn = vector.get("oldestDueOn").isNull()
                    ? null
                    : LocalDate.parse(vector.get("oldestDueOn").asText());
            var today = LocalDate.parse(vector.get("today").asText());
            assertNamed(
                    CreditPolicy.standing(
                            decimal(vector, "limit"),
                            decimal(vector, "balance"),
                            oldestDueOn,
                            decimal(vector, "credit"),
                            today),
                    vector.get("standing"));
        });
    }

    @TestFactory
    Stream<DynamicTest> lateVoidsAndReturnsNeedTheOwner() throws IOException {
        return each("void", vector -> {
            var policy = new Policy(
                    ZERO,
                    ZERO,
                    vector.get("voidWindowMinutes").asInt(),
                    null,
                    vector.get("returnWindowDays").asInt(),
                    true);
            var soldAt = Instant.parse(vector.get("soldAt").asText());
            var receivedAt = Instant.parse(vector.get("receivedAt").asText());
            assertNamed(VoidPolicy.voidNeeds(policy, soldAt, receivedAt), vector.get("voidNeeds"));
            assertNamed(VoidPolicy.returnNeeds(policy, soldAt, receivedAt), vector.get("returnNeeds"));
        });
    }

    @TestFactory
    Stream<DynamicTest> refundsComeFromTheStoredLine() throws IOException {
        return each("refund", vector -> {
            var refunded = new Portion(ZERO, ZERO, ZERO);
            for (var expected : map(vector.get("refunds"), VectorsTest::portion)) {
                assertThat(portion(vector.get("sold")).refund(money(vector), refunded, expected.quantity()))
                        .isEqualTo(expected);
                refunded = refunded.plus(expected);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aRefundGivesBackEachTaxByName() throws IOException {
        return each("tax-refunds", vector -> {
            var sold = map(vector.get("sold"), part -> new ObjectMapper().convertValue(part, TaxAmount.class));
            var before = ZERO;
            for (var refund : vector.get("refunds")) {
                assertThat(TaxAmount.refunded(money(vector), sold, before, decimal(refund, "tax")))
                        .extracting(TaxAmount::amount)
                        .isEqualTo(map(refund.get("taxes"), tax -> new BigDecimal(tax.asText())));
                before = before.add(decimal(refund, "tax"));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> cashIsRoundedToTheSmallestCoin() throws IOException {
        return each(
                "cash-rounding",
                vector -> assertThat(money(vector).cashRounding(decimal(vector, "cashDue"), decimal(vector, "step")))
                        .isEqualTo(decimal(vector, "rounding")));
    }

    @TestFactory
    Stream<DynamicTest> everySpellingOfABarcodeHasOneKey() throws IOException {
        return each(
                "barcode",
                vector -> assertThat(Barcodes.key(vector.get("barcode").asText()))
                        .isEqualTo(vector.get("key").asText()));
    }

    @TestFactory
    Stream<DynamicTest> textOfEveryScriptIsFoldedForSearch() throws IOException {
        return each(
                "folding",
                vector -> assertThat(Folding.of(vector.get("text").asText()))
                        .isEqualTo(vector.get("folded").asText()));
    }

    private static Stream<DynamicTest> each(String file, Consumer<JsonNode> check) throws IOException {
        var vectors = new ObjectMapper().readTree(new File("vectors/" + file + ".json"));
        assertThat(vectors).isNotEmpty();
        return map(vectors, vector -> dynamicTest(vector.get("name").asText(), () -> check.accept(vector))).stream();
    }

    private static void assertNamed(Enum<?> actual, JsonNode expected) {
        assertThat(actual.name()).isEqualToIgnoringCase(expected.asText());
    }

    private static <T> List<T> map(JsonNode array, Function<JsonNode, T> mapping) {
        return array.valueStream().map(mapping).toList();
    }

    private static Slot slot(JsonNode slot) {
        return new Slot(
                map(slot.get("items"), item -> Baskets.idOf(item.asText())),
                null,
                slot.get("count").asInt(),
                slot.path("rewarded").asBoolean());
    }

    private static Money money(JsonNode node) {
        return new Money(node.get("currencyDigits").asInt());
    }

    private static Portion portion(JsonNode node) {
        return new Portion(decimal(node, "quantity"), decimal(node, "total"), decimal(node, "tax"));
    }

    private static Discount discount(JsonNode node) {
        return node.has("discount")
                ? new Discount(decimal(node.get("discount"), "percent"), decimal(node.get("discount"), "amount"))
                : null;
    }

    private static BigDecimal decimal(JsonNode node, String field) {
        return node.hasNonNull(field) ? new BigDecimal(node.get(field).asText()) : null;
    }
}
