package flux.cards;

import static flux.harness.Operations.exchange;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.GiftCard;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PointsIT {
    private final Shop shop = new Shop();
    private final String customer = shop.customer();
    private final JsonNode book = shop.stockedItem("10.00");
    private final Map<String, String> pointsByCustomer = new HashMap<>();

    @Test
    void nothingEarnsPointsUntilTheOwnerSaysWhatDoes() {
        shop.cashier().post(bought(sale("10.00", line(book, 1))));

        assertThat(shop.owner.pull("card")).isEmpty();
    }

    @Test
    void aCardThatIsBoughtAndThenSpentEarnsOnce() {
        shop.policy("spendPerPoint", "1.00");
        var card = new GiftCard();

        shop.cashier().post(bought(card.sold("100.00")));
        var spent = shop.cashier().post(bought(card.buying(shop.stockedItem("100.00"))));

        assertThat(points()).isEqualTo("100");
        assertThat(shop.read("/sales/" + spent.id()).get("pointsEarned").asText())
                .isEqualTo("100");
    }

    @Test
    void pointsFollowWhatTheCustomerKeepsAtTheRateOfTheSale() {
        shop.policy("spendPerPoint", "10.00");
        var sale = shop.cashier()
                .post(bought(sale("21.90", line(shop.stockedItem("5.00"), 4), line(shop.stockedItem("1.90"), 1))));
        shop.policy("spendPerPoint", "1.00");
        var left = new ArrayList<>(List.of(points()));

        for (int refund = 0; refund < 4; refund++) {
            shop.manager().post(returnOf(sale, "1", "5.00"));
            left.add(points());
        }

        assertThat(left).containsExactly("2", "1", "1", "0", "0");
    }

    @Test
    void whatPointsPayEarnsNoneAndAVoidPutsAllBack() {
        give(200);
        var sale = shop.cashier()
                .post(bought(sale("10.00", line(book, 1)))
                        .with("payments", List.of(inPoints(80, "4.00"), json("method", "cash", "amount", "6.00"))));
        assertThat(points()).isEqualTo("126");

        shop.manager().post(voidOf(sale));

        assertThat(points()).isEqualTo("200");
    }

    @Test
    void morePointsThanThereAreOrThanTheyAreWorthIsHeld() {
        give(300);

        assertThat(shop.cashier().pushAll(bookFor(199), bookFor(200), bookFor(200)))
                .containsExactly("held: points_worth_less", "applied", "held: points_over_balance");
        assertThat(shop.cashier().push(bookFor(200).with("customerId", null))).isEqualTo("rejected: malformed");
        assertThat(points()).isEqualTo("100");
    }

    @Test
    void whatPointsPaidForGoesBackOnlyToPointsEvenAfterAnExchange() {
        give(200);
        var sale = shop.cashier().post(bookFor(200));
        var swap = shop.manager().post(exchange(sale, "0.00", line(book, 1)));
        Function<JsonNode, Draft> refundTo =
                payment -> returnOf(swap, "1", "10.00").with("payments", List.of(payment));
        assertThat(points()).isEqualTo("0");

        assertThat(shop.manager()
                        .pushAll(
                                returnOf(swap, "1", "10.00"),
                                refundTo.apply(new GiftCard().paying("10.00")),
                                refundTo.apply(inPoints(201, "10.00"))))
                .containsOnly("held: refund_not_as_paid");
        shop.manager().post(refundTo.apply(inPoints(200, "10.00")));

        assertThat(points()).isEqualTo("200");
    }

    @Test
    void pointsBuyNoGiftCardAndMoneyBecomesNoPoints() {
        give(200);
        var inCash = shop.cashier().post(bought(sale("10.00", line(book, 1))));
        var payments = List.of(inPoints(200, "10.00"));

        assertThat(shop.manager().push(bought(new GiftCard().sold("10.00")).with("payments", payments)))
                .isEqualTo("held: card_not_paid_for");
        assertThat(shop.manager().push(returnOf(inCash, "1", "10.00").with("payments", payments)))
                .isEqualTo("held: refund_not_as_paid");
    }

    @Test
    void returningGoodsWhosePointsWereSpentIsFlagged() {
        shop.policy("spendPerPoint", "0.05", "pointValue", "0.05");
        var earning = shop.cashier().post(bought(sale("10.00", line(book, 1))));
        shop.cashier().post(bookFor(200));

        assertThat(shop.manager().flags(returnOf(earning, "1", "10.00"))).containsExactly("points_already_spent");
        assertThat(points()).isEqualTo("-200");
    }

    /** A point for each 1.00, and worth 0.05. */
    private void give(int points) {
        shop.policy("spendPerPoint", "1.00", "pointValue", "0.05");
        shop.owner.post(operation("card.adjust", "customerId", customer, "amount", "" + points, "reason", "Welcome"));
    }

    private Draft bought(Draft sale) {
        return sale.with("customerId", customer);
    }

    private Draft bookFor(int points) {
        return bought(sale("10.00", line(book, 1))).with("payments", List.of(inPoints(points, "10.00")));
    }

    private static JsonNode inPoints(int points, String amount) {
        return json("method", "other", "points", points, "amount", amount);
    }

    /** As a device knows them. */
    private String points() {
        shop.owner
                .pull("card")
                .forEach(card -> pointsByCustomer.put(
                        card.path("customerId").asText(), card.get("balance").asText()));
        return pointsByCustomer.getOrDefault(customer, "0");
    }
}
