package flux.limits;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RefundLimitIT {
    private final Shop shop = new Shop();
    private final JsonNode item = shop.stockedItem("10.00");

    @Test
    void refundingAnUnpaidCreditSaleInMoneyNeedsTheOwner() {
        var customer = shop.customer("creditLimit", "100");
        var sale = shop.cashier()
                .post(sale("30.00", line(item, 3)).with("customerId", customer).paid("credit", "30.00"));
        var inCash = returnOf(sale, "1", "10.00");

        assertThat(shop.manager()
                        .pushAll(
                                inCash,
                                decide(inCash, "approve"),
                                returnOf(sale, "1", "10.00").paid("card", "10.00")))
                .containsExactly("held: refund_of_unpaid", "rejected: needs_owner", "held: refund_of_unpaid");
        assertThat(shop.manager().flags(returnOf(sale, "1", "10.00").paid("credit", "10.00")))
                .isEmpty();
        shop.cashier().post(payment(customer, "20.00"));
        assertThat(shop.manager().flags(returnOf(sale, "1", "10.00"))).isEmpty();
    }

    @Test
    void moneyGoesBackOnlyAsFarAsTheSaleWasPaidFor() {
        var sale = shop.cashier()
                .post(sale("30.00", line(item, 3))
                        .with("customerId", shop.customer("creditLimit", "100"))
                        .paid("cash", "10.00", "credit", "20.00"));

        assertThat(shop.manager().flags(returnOf(sale, "1", "10.00"))).containsExactly("refund_while_owing");
        assertThat(shop.manager().push(returnOf(sale, "1", "10.00"))).isEqualTo("held: refund_of_unpaid");
    }

    @Test
    void manyTinyLinesOfAReturnRefundNoMoreThanTheirGoods() {
        var sale = shop.cashier().post(sale("5.00", line(shop.weighedItem("5.00"), 1)));
        var crumbs = Collections.nCopies(500, json("line", 1, "quantity", "0.001", "restock", true));
        var half = returnOf(sale, "0.5", "5.00").with("lines", crumbs);

        assertThat(shop.manager().pushAll(half, decide(half, "approve")))
                .containsExactly("held: payment_mismatch", "rejected: needs_owner");
    }

    @Test
    void manyTinyReturnsAreFlagged() {
        var sale = shop.cashier().post(sale("5.00", line(shop.weighedItem("5.00"), 1)));
        var crumbs = Stream.generate(() -> returnOf(sale, "0.001", "0.01")).limit(5);

        assertThat(crumbs.map(shop.manager()::flags).map(List::size)).containsExactly(0, 0, 0, 0, 1);
    }

    @Test
    void keepingATokenDoesNotHideALateReturnOfTheWholeSale() {
        var sale = shop.owner.post(
                sale("50.01", line(item, 5), line(shop.stockedItem("0.01"), 1)).ago(Duration.ofDays(7)));

        assertThat(shop.manager().flags(returnOf(sale, "4", "40.00"))).isEmpty();
        assertThat(shop.manager().flags(returnOf(sale, "1", "10.00"))).containsExactly("late_full_return");
    }

    @Test
    void decliningAHeldSalePastTheVoidWindowIsTheOwnersAndAmendsItsClosedShift() {
        var shift = operation("shift.open", "openingFloat", "0");
        var held = sale("7.00", line(item, 1, "unitPrice", "7.00"))
                .with("shiftId", shift.id())
                .ago(Duration.ofDays(3));
        shop.cashier().pushAll(shift, held, operation("shift.close", "shiftId", shift.id(), "counted", List.of()));

        assertThat(shop.manager().push(decide(held, "decline"))).isEqualTo("rejected: needs_owner");
        assertThat(shop.read("/shifts/" + shift.id()).get("amended").asBoolean())
                .isFalse();
        shop.owner.post(decide(held, "decline"));
        assertThat(shop.read("/shifts/" + shift.id()).get("amended").asBoolean())
                .isTrue();
    }

    @Test
    void decliningIsNoWayToPayOutARefundThatCouldNotBeApproved() {
        var sale = shop.cashier().post(sale("10.00", line(item, 1)));
        var again = returnOf(sale, "1", "1000.00");
        shop.manager().pushAll(voidOf(sale), again);

        assertThat(shop.manager()
                        .pushAll(decide(again, "decline").with("moneyReturned", false), decide(again, "decline")))
                .containsExactly("rejected: needs_owner", "applied");
    }

    @Test
    void aRefundOfMoreThanADeclinedSaleTookDoesNotFollowIt() {
        var held = sale("7.00", line(item, 1, "unitPrice", "7.00"));
        var generous = returnOf(held, "1", "1000.00");
        shop.cashier().pushAll(held, generous);
        shop.manager().post(decide(held, "decline").with("moneyReturned", false));

        assertThat(shop.cashier().push(generous)).startsWith("held");
        assertThat(shop.manager().push(decide(generous, "decline").with("moneyReturned", false)))
                .isEqualTo("rejected: needs_owner");
    }

    @Test
    void aManagerDecidesManyHeldOperationsInOnePush() {
        var held = Stream.generate(() -> sale("7.00", line(item, 1, "unitPrice", "7.00")))
                .limit(40)
                .toArray(Draft[]::new);
        shop.cashier().pushAll(held);

        assertThat(shop.manager()
                        .pushAll(Stream.of(held)
                                .map(sale -> decide(sale, "approve"))
                                .toArray(Draft[]::new)))
                .containsOnly("applied");
        assertThat(shop.sales()).isEqualTo("40 for 280.00");
    }
}
