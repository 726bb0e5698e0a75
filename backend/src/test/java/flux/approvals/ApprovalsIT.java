package flux.approvals;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Device;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import flux.harness.Together;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApprovalsIT {
    private final Shop shop = new Shop();
    private final JsonNode item = shop.stockedItem("100.00");

    @Test
    void anAnswerGivenAheadServesOneSaleWithThatVeryBill() {
        var request = ask(30);
        assertThat(shop.cashier().push(request)).startsWith("held");
        assertThat(shop.cashier().push(discounted(30).with("approvalRequestId", request.id())))
                .startsWith("held");
        shop.cashier().pull();

        shop.manager().post(decide(request, "approve").with("note", "Dented"));

        assertThat(shop.cashier().pull("outcome"))
                .singleElement()
                .satisfies(answer -> assertThat(answer.get("note").asText()).isEqualTo("Dented"));
        assertThat(shop.sales()).isEqualTo("0 for 0.00");
        assertThat(shop.cashier()
                        .pushAll(Stream.of(40, 30, 30)
                                .map(percent -> discounted(percent).with("approvalRequestId", request.id()))
                                .toArray(Draft[]::new)))
                .containsExactly("held: discount_over_limit", "applied", "held: discount_over_limit");
    }

    @Test
    void aRequestThatIsWithdrawnCannotBeAnsweredButASaleCannotBeWithdrawn() {
        var request = ask(30);
        var sale = discounted(30);
        shop.cashier().pushAll(request, sale);

        assertThat(shop.cashier()
                        .pushAll(
                                operation("approval.withdraw", "operationId", request.id()),
                                operation("approval.withdraw", "operationId", sale.id())))
                .containsExactly("applied", "rejected: not_allowed");
        assertThat(shop.manager().push(decide(request, "approve"))).isEqualTo("rejected: already_decided");
    }

    @Test
    void whatIsAboveAManagersLimitWaitsForTheOwner() {
        var sale = discounted(60);
        assertThat(shop.cashier().results(sale).get(0).get("needs").asText()).isEqualTo("super_admin");

        assertThat(shop.cashier().push(decide(sale, "approve"))).isEqualTo("rejected: not_allowed");
        assertThat(shop.manager()
                        .pushAll(
                                decide(sale, "approve"), decide(sale, "decline").with("goodsReturned", false)))
                .containsOnly("rejected: needs_owner");
        shop.owner.post(decide(sale, "approve"));

        assertThat(shop.sales()).isEqualTo("1 for 40.00");
    }

    @Test
    void twoManagersDecidingAtOnceMakeOneDecision() {
        var sale = discounted(30);
        shop.cashier().push(sale);
        var managers = List.of(shop.manager(), shop.hire("store_manager"));

        var verdicts =
                Together.run(2, index -> managers.get(index).push(decide(sale, index == 0 ? "approve" : "decline")));

        assertThat(verdicts).containsExactlyInAnyOrder("applied", "rejected: already_decided");
        assertThat(shop.sales()).isEqualTo(verdicts.get(0).equals("applied") ? "1 for 70.00" : "0 for 0.00");
    }

    @Test
    void whatDependsOnAHeldSaleFollowsIt() {
        var approved = discounted(30);
        var declined = discounted(30);
        var voids = new Draft[] {voidOf(approved), voidOf(declined)};
        shop.cashier().pushAll(approved, declined);
        assertThat(shop.manager().pushAll(voids)).containsOnly("held: waiting");

        shop.manager().pushAll(decide(approved, "approve"), decide(declined, "decline"));

        assertThat(shop.manager().pushAll(voids)).containsExactly("applied", "rejected: dependency_declined");
        assertThat(shop.cashier().push(declined)).isEqualTo("rejected: declined");
        assertThat(shop.read("/reviews").get("data")).isEmpty();
    }

    @Test
    void decliningASaleWhoseGoodsAreGonePostsTheLoss() {
        var shift = operation("shift.open", "openingFloat", "0");
        var sale = discounted(30).with("shiftId", shift.id());
        shop.cashier().pushAll(shift, sale);

        shop.manager().post(decide(sale, "decline").with("goodsReturned", false, "moneyReturned", false));

        assertThat(List.of(shop.sales(), shop.onHand(item))).containsExactly("0 for 0.00", "99");
        assertThat(shop.read("/shifts/" + shift.id()).at("/methods/0/declined").asText())
                .isEqualTo("70.00");
        assertThat(shop.read("/reports/overrides").at("/totals/goods_lost").asText())
                .isEqualTo("1.00");
    }

    @Test
    void aRefundOfADeclinedSaleLeavesTheDrawerIfTheSalesMoneyStayed() {
        var shift = operation("shift.open", "openingFloat", "0");
        var sale = discounted(30).with("shiftId", shift.id());
        var back = List.of(json("line", 1, "quantity", "0.5", "restock", true));
        shop.cashier()
                .pushAll(
                        shift,
                        sale,
                        operation(
                                        "sale.return",
                                        "saleId",
                                        sale.id(),
                                        "shiftId",
                                        shift.id(),
                                        "reason",
                                        "Spare",
                                        "lines",
                                        back,
                                        "total",
                                        "35")
                                .paid("cash", "35"));

        shop.manager().post(decide(sale, "decline").with("moneyReturned", false));

        assertThat(shop.read("/shifts/" + shift.id()).at("/methods/0/expected").asText())
                .isEqualTo("35.00");
    }

    @Test
    void decliningIsNoWayRoundTheThresholdForWritingGoodsOff() {
        shop.policy("adjustmentApprovalValue", "50");
        var sale = sale("1.00", line(item, 80)).paid("cash", "8000.00");
        shop.manager().push(sale);

        assertThat(shop.manager().push(decide(sale, "decline").with("goodsReturned", false)))
                .isEqualTo("rejected: needs_owner");
    }

    @Test
    void theInboxShowsTheWholeDocumentInWordsAndFlagsCanBeCleared() {
        shop.cashier().push(discounted(30));
        var flagged = shop.cashier().post(sale("1.00", line(shop.item("1.00"), 1)));

        var held = shop.read("/reviews").at("/data/0");
        assertThat(held.at("/reasons/0/message").asText()).isEqualTo("A discount is above the limit of 10%.");
        assertThat(held.get("names").get(held.at("/body/lines/0/itemId").asText()))
                .isEqualTo(item.get("name"));
        assertThat(shop.read("/reviews/counts")).isEqualTo(json("held", 1, "flagged", 1));

        shop.manager().post(operation("flag.review", "operationIds", List.of(flagged.id())));
        assertThat(shop.read("/reviews?list=flagged").get("data")).isEmpty();
    }

    @Test
    void whatOnlyTheOwnerCanApproveSaysSoThoughTheOwnerApprovedItAhead() {
        var request = ask(60);
        shop.cashier().push(request);
        shop.owner.post(decide(request, "approve"));
        var overpaid = discounted(60).with("approvalRequestId", request.id()).paid("card", "41.00");

        var result = shop.cashier().results(overpaid).get(0);

        assertThat(Device.verdict(result)).isEqualTo("held: payment_mismatch");
        assertThat(result.get("needs").asText()).isEqualTo("super_admin");
        assertThat(shop.manager().push(decide(overpaid, "approve"))).isEqualTo("rejected: needs_owner");
    }

    private Draft discounted(int percent) {
        return sale((100 - percent) + ".00", line(item, 1, "discount", json("percent", String.valueOf(percent))));
    }

    private Draft ask(int percent) {
        var body = discounted(percent).envelope().get("body");
        return operation(
                "approval.request",
                "bill",
                json("lines", body.get("lines"), "total", body.get("total"), "credit", "0.00"));
    }
}
