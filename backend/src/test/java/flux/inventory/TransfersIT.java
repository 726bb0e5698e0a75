package flux.inventory;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import flux.harness.Together;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TransfersIT {
    private final Shop source = new Shop();
    private final Shop destination = new Shop();
    private final JsonNode item = source.item("4.00", "tracksLots", true, "barcodes", List.of("036000291452"));
    private final Draft transfer = operation(
            "transfer.dispatch",
            "toLocationId",
            destination.id,
            "lines",
            List.of(json("itemId", item.get("id"), "quantity", "10")));

    @BeforeEach
    void dispatchTenOfTwentyFive() {
        source.owner.post(source.lot(item, "L1", "25", 20));
        source.manager().post(transfer);
    }

    @Test
    void everyUnitIsAccountedForThoughTheReceiptIsResent() {
        var receipt = receive("7", "3");

        assertThat(destination.manager().pushAll(receipt, receipt)).containsOnly("applied");

        assertThat(source.onHand(item)).isEqualTo("15");
        assertThat(destination.lots(arrived())).containsExactly("L1=7");
        assertThat(destination.stock(arrived()).at("/lots/0/expiresOn"))
                .isEqualTo(source.stock(item).at("/lots/0/expiresOn"));
        assertThat(new BigDecimal(destination.stock(arrived()).get("value").asText()))
                .isEqualByComparingTo("17.50");
        for (var side : List.of(source, destination)) {
            assertThat(((ObjectNode) side.read("/reports/transfers").get("totals"))
                            .retain("in_transit", "damaged", "goods_lost"))
                    .isEqualTo(json("in_transit", "0", "damaged", "3", "goods_lost", "7.50"));
        }
    }

    @Test
    void whatIsNotYetReceivedCanBeCancelledAndALateReceiptIsHeld() {
        assertThat(destination.manager().pushAll(receive("4", "0"), receive("7", "0")))
                .containsExactly("applied", "held: more_than_in_transit");

        source.manager().post(cancel());

        assertThat(destination.manager().push(receive("6", "0"))).isEqualTo("held: transfer_cancelled");
        assertThat(List.of(source.onHand(item), destination.onHand(arrived()))).containsExactly("21", "4");
    }

    @Test
    void aReceiptAndACancellationAtOnceNeverBothWin() {
        var managers = List.of(source.manager(), destination.manager());

        var verdicts = Together.run(2, side -> managers.get(side).push(side == 0 ? cancel() : receive("10", "0")));

        assertThat(verdicts).containsOnlyOnce("applied");
        assertThat(source.onHand(item)).isEqualTo(verdicts.get(0).equals("applied") ? "25" : "15");
    }

    @Test
    void eachSideDoesOnlyItsPartAndAThirdBranchSeesNothing() {
        var third = new Shop();

        assertThat(source.manager().push(receive("10", "0"))).isEqualTo("rejected: malformed");
        assertThat(destination.manager().push(cancel())).isEqualTo("rejected: malformed");
        assertThat(third.manager().push(receive("10", "0"))).isEqualTo("held: waiting");
        assertThat(third.manager().pull("transfer")).isEmpty();
        assertThat(third.manager()
                        .api
                        .get(third.path + "/transfers/" + transfer.id())
                        .status())
                .isEqualTo(404);
        assertThat(destination.manager().pull("transfer").get(0).get("status").asText())
                .isEqualTo("in_transit");
    }

    @Test
    void lossesAboveTheThresholdNeedTheOwnerEvenALittleAtATime() {
        destination.policy("adjustmentApprovalValue", "6");

        assertThat(destination.manager().pushAll(receive("0", "2"), receive("0", "2")))
                .containsExactly("applied", "held: adjustment_over_limit");
    }

    private JsonNode arrived() {
        return destination.read("/items?barcode=0036000291452").at("/data/0");
    }

    private Draft receive(String accepted, String damaged) {
        return operation(
                "transfer.receive",
                "transferId",
                transfer.id(),
                "lines",
                List.of(json("line", 1, "accepted", accepted, "damaged", damaged, "missing", "0")));
    }

    private Draft cancel() {
        return operation("transfer.cancel", "transferId", transfer.id(), "reason", "The van broke down");
    }
}
