package flux.sales;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import flux.harness.Together;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RefundsIT {
    private final Shop shop = new Shop();

    @Test
    void aVoidReversesStockMoneyAndCreditOnce() {
        var item = shop.stockedItem("10.00");
        var customer = shop.customer("creditLimit", "100");
        var sale = shop.cashier()
                .post(sale("30.00", line(item, 3))
                        .with("customerId", customer)
                        .paid("cash", "10.00", "credit", "20.00"));

        assertThat(shop.cashier().push(voidOf(sale))).isEqualTo("rejected: not_allowed");
        assertThat(shop.manager().pushAll(voidOf(sale), voidOf(sale)))
                .containsExactly("applied", "held: already_refunded");

        assertThat(shop.read("/sales/" + sale.id()).get("status").asText()).isEqualTo("voided");
        assertThat(List.of(shop.onHand(item), shop.balance(customer), shop.sales()))
                .containsExactly("100", "0.00", "0 for 0.00");
    }

    @Test
    void aCashierAsksAndTheVoidIsTheManagers() {
        var sale = shop.cashier().post(sale("10.00", line(shop.stockedItem("10.00"), 1)));
        var request = operation("void.request", "saleId", sale.id(), "reason", "Wrong item");
        assertThat(shop.cashier().push(request)).isEqualTo("held: approval_asked");

        shop.manager().post(decide(request, "approve"));

        assertThat(shop.read("/sales/" + sale.id()).at("/refunds/0/actorName").asText())
                .startsWith("store_manager");
    }

    @Test
    void aVoidThatArrivesBeforeItsSaleWaitsForIt() {
        var sale = sale("10.00", line(shop.stockedItem("10.00"), 1));
        var undo = voidOf(sale);
        assertThat(shop.manager().push(undo)).isEqualTo("held: waiting");

        shop.cashier().post(sale);

        assertThat(shop.manager().push(undo)).isEqualTo("applied");
        assertThat(shop.sales()).isEqualTo("0 for 0.00");
    }

    @Test
    void linesAreRefundedWithTheirShareOfTheBillDiscountAndNeverTwice() {
        var lines = Stream.of("300", "150", "100")
                .map(price -> line(shop.stockedItem(price), 1))
                .toArray(JsonNode[]::new);
        var sale = shop.manager().post(sale("480.00", lines).with("discount", json("amount", "70")));

        assertThat(shop.manager()
                        .pushAll(
                                returnOf(sale, 1, "1", "261.82"),
                                returnOf(sale, 2, "1", "130.91"),
                                returnOf(sale, 3, "1", "87.27")))
                .containsOnly("applied");

        var fourth = returnOf(sale, 3, "1", "87.27");
        assertThat(shop.owner.pushAll(fourth, voidOf(sale))).containsOnly("held: already_refunded");
        assertThat(shop.owner.push(decide(fourth, "approve"))).isEqualTo("rejected: needs_correction");
    }

    @Test
    void twoTillsReturningOneUnitAtOnceRefundItOnce() {
        var sale = shop.owner.post(sale("10.00", line(shop.stockedItem("10.00"), 1)));

        assertThat(Together.run(2, till -> shop.owner.push(returnOf(sale, 1, "1", "10.00"))))
                .containsExactlyInAnyOrder("applied", "held: already_refunded");
    }

    @Test
    void aCashiersReturnNeedsAManagerAndGoodsMayBeWrittenOff() {
        var item = shop.stockedItem("10.00");
        var sale = shop.cashier().post(sale("30.00", line(item, 3)));
        var broken = returnOf(sale, 1, "1", "10.00")
                .with("lines", List.of(json("line", 1, "quantity", "1", "restock", false)));
        assertThat(shop.cashier().push(broken)).isEqualTo("held: return_needs_manager");

        shop.manager().post(decide(broken, "approve"));
        shop.manager().post(returnOf(sale, 1, "1", "10.00"));

        assertThat(shop.onHand(item)).isEqualTo("98");
        assertThat(shop.read("/sales/" + sale.id())
                        .at("/lines/0/returned/total")
                        .asText())
                .isEqualTo("20.00");
    }

    @Test
    void refundingMoreThanWasPaidOrAnsweringAVoidLateNeedsTheOwner() {
        var sale = shop.owner.post(
                sale("10.00", line(shop.stockedItem("10.00"), 1)).ago(Duration.ofMinutes(5)));
        var generous = returnOf(sale, 1, "1", "1000.00");
        var request = operation("void.request", "saleId", sale.id(), "reason", "Wrong item");
        shop.manager().pushAll(generous, request);
        shop.policy("voidWindowMinutes", 1);

        assertThat(shop.manager().pushAll(decide(generous, "approve"), decide(request, "approve")))
                .containsOnly("rejected: needs_owner");
    }

    @Test
    void lateReturnsReachTheOwner() {
        var item = shop.stockedItem("10.00");
        var lastWeek = shop.owner.post(sale("10.00", line(item, 1)).ago(Duration.ofDays(7)));
        var lastMonth = shop.owner.post(sale("10.00", line(item, 1)).ago(Duration.ofDays(31)));
        var whole = returnOf(lastWeek, 1, "1", "10.00");

        assertThat(shop.manager().push(returnOf(lastMonth, 1, "1", "10.00"))).isEqualTo("held: return_window_passed");
        assertThat(shop.manager().flags(whole)).containsExactly("late_full_return");
        assertThat(shop.manager().push(operation("flag.review", "operationIds", List.of(whole.id()))))
                .isEqualTo("rejected: needs_owner");
    }

    @Test
    void voidsAndReturnsGoBackToTheLotsTheyCameFrom() {
        var item = shop.item("1.00", "tracksLots", true);
        shop.owner.pushAll(shop.lot(item, "A", "4", 5), shop.lot(item, "B", "5", 9));

        shop.owner.post(voidOf(shop.owner.post(sale("6.00", line(item, 6)))));
        assertThat(shop.lots(item)).containsExactly("A=4", "B=5");

        var sale = shop.owner.post(sale("6.00", line(item, 6)));
        shop.owner.pushAll(returnOf(sale, 1, "3", "3.00"), returnOf(sale, 1, "2", "2.00"));
        assertThat(shop.lots(item)).containsExactly("A=4", "B=4");
    }

    @Test
    void aSaleThatWasPaidShortIsNotRefundedInFullWithoutTheOwner() {
        var sale = sale("100.00", line(shop.stockedItem("50.00"), 2)).paid("cash", "60.00");
        shop.manager().pushAll(sale, decide(sale, "approve"));
        var inFull = returnOf(sale, 1, "1", "50.00");
        var asPaid = returnOf(sale, 1, "1", "50.00").paid("cash", "30.00");

        assertThat(shop.manager().pushAll(inFull, decide(inFull, "approve"), asPaid, decide(asPaid, "approve")))
                .containsExactly("held: payment_mismatch", "rejected: needs_owner", "applied", "applied");
    }

    @Test
    void aManagerCannotClearTheOwnersFlagByNamingTheOwner() {
        var sale = shop.owner.post(
                sale("10.00", line(shop.stockedItem("10.00"), 1)).ago(Duration.ofDays(7)));
        var whole = shop.manager().post(returnOf(sale, 1, "1", "10.00"));
        var unproven =
                operation("flag.review", "operationIds", List.of(whole.id())).enveloped("actorId", shop.owner.id);

        assertThat(shop.manager().pushAll(unproven, decide(unproven, "approve")))
                .last()
                .isEqualTo("rejected: needs_owner");
        assertThat(shop.read("/reviews?list=flagged").get("data")).hasSize(1);
    }

    private static Draft returnOf(Draft sale, int line, String quantity, String total) {
        var lines = List.of(json("line", line, "quantity", quantity, "restock", true));
        return operation(
                        "sale.return",
                        "saleId",
                        sale.id(),
                        "reason",
                        "Changed their mind",
                        "lines",
                        lines,
                        "total",
                        total)
                .paid("cash", total);
    }
}
