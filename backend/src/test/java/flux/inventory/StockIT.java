package flux.inventory;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class StockIT {
    private final Shop shop = new Shop();
    private final JsonNode milk = shop.item("1.00", "tracksLots", true);

    @Test
    void aSaleTakesTheLotsThatExpireFirstUnlessABatchWasScanned() {
        shop.manager().pushAll(shop.lot(milk, "B", "5", 9), shop.lot(milk, "A", "4", 3));
        shop.cashier().post(sale("1.00", line(milk, 1, "batchNo", "B")));
        assertThat(shop.lots(milk)).containsExactly("A=4", "B=4");

        var sale = shop.cashier().post(sale("6.00", line(milk, 6)));

        assertThat(shop.lots(milk)).containsExactly("B=2");
        var trace = shop.read("/stock-movements?batchNo=A").get("data");
        assertThat(trace)
                .extracting(movement -> movement.get("kind").asText() + " "
                        + movement.get("quantity").asText())
                .containsExactly("sale -4", "grn 4");
        assertThat(shop.read("/stock-movements?batchNo=B").findValuesAsText("balance"))
                .containsExactly("2", "4", "5");
        assertThat(shop.read("/stock-movements?limit=2&cursor=1&itemId="
                                + milk.get("id").asText())
                        .findValuesAsText("balance"))
                .containsExactly("4", "8");
        assertThat(trace.at("/0/documentId").asText()).isEqualTo(sale.id());
    }

    @Test
    void expiredLotsArePassedOverAndTillsLearnWhenOnlyTheyAreLeft() {
        shop.manager().pushAll(shop.lot(milk, "X", "3", -2), shop.lot(milk, "Y", "2", 5));
        var till = shop.till();

        assertThat(shop.cashier().flags(sale("2.00", line(milk, 2)))).isEmpty();

        assertThat(shop.lots(milk)).containsExactly("X=3");
        assertThat(LocalDate.parse(
                        till.pull("shelf_life").get(0).get("lastSellableOn").asText()))
                .isBefore(LocalDate.now(ZoneOffset.UTC));
        assertThat(shop.cashier().flags(sale("1.00", line(milk, 1))))
                .containsExactlyInAnyOrder("stock_short", "expired_stock");
    }

    @Test
    void writingOffALotBooksItsCost() {
        assertThat(shop.manager().flags(shop.lot(milk, "X", "6", -2))).containsExactly("received_expired");

        var writeOff =
                shop.manager().post(adjustment(json("itemId", milk.get("id"), "quantity", "-6", "batchNo", "X")));

        assertThat(shop.lots(milk)).isEmpty();
        assertThat(new BigDecimal(shop.read("/stock-documents/" + writeOff.id())
                        .at("/head/value")
                        .asText()))
                .isEqualByComparingTo("-15.00");
    }

    @Test
    void packsSellAtTheirOwnSizeAndAnEmptyPackCannotBeSaved() {
        var egg = shop.item("0.40", "packs", List.of(json("name", "Box", "size", "6")));
        shop.manager().post(shop.receipt(egg, "10", "1.20", "packSize", "6"));

        shop.cashier()
                .post(sale(
                        "5.20", line(egg, 2, "packSize", "6", "listPrice", "2.40", "unitPrice", "2.40"), line(egg, 1)));

        assertThat(shop.onHand(egg)).isEqualTo("47");
        for (var size : List.of("0", "-6")) {
            var refusal = shop.owner.api.patch(
                    shop.path + "/items/" + egg.get("id").asText(),
                    "packs",
                    List.of(json("name", "Box", "size", size)));
            assertThat(refusal.body().get("field").asText()).isEqualTo("packs[0].size");
        }
    }

    @Test
    void costIsAMovingAverageAndAReceiptSettlesAShortfall() {
        var item = shop.item("9.00");
        shop.manager().pushAll(shop.receipt(item, "10", "2.00"), shop.receipt(item, "30", "4.00"));
        assertThat(new BigDecimal(shop.stock(item).get("averageCost").asText())).isEqualByComparingTo("3.50");

        shop.cashier().post(sale("3.00", line(milk, 3)));
        shop.manager().post(shop.lot(milk, "A", "10", 5));
        assertThat(shop.lots(milk)).containsExactly("A=7");
        assertThat(new BigDecimal(shop.stock(milk).get("value").asText())).isEqualByComparingTo("17.50");
        assertThat(shop.read("/reports/margin?from=2020-01-01")
                        .at("/totals/cost")
                        .asText())
                .isEqualTo("7.50");
    }

    @Test
    void aGoodsReceiptNeedsItsBatchWarnsOfARepeatedInvoiceAndReversesOnce() {
        assertThat(shop.manager().push(shop.receipt(milk, "1", "1"))).isEqualTo("rejected: malformed");
        shop.manager().post(shop.lot(milk, "A", "4", 5).with("invoiceNo", "77"));
        var again = shop.lot(milk, "B", "4", 6).with("invoiceNo", "77");
        assertThat(shop.manager().flags(again)).containsExactly("invoice_repeated");

        Supplier<Draft> reversal = () -> operation("grn.reverse", "grnId", again.id(), "reason", "Entered twice");
        assertThat(shop.manager().pushAll(reversal.get(), reversal.get()))
                .containsExactly("applied", "held: already_reversed");
        shop.manager()
                .post(operation(
                        "supplier.return",
                        "supplierId",
                        shop.supplier(),
                        "reason",
                        "Leaking",
                        "lines",
                        List.of(json("itemId", milk.get("id"), "quantity", "1"))));

        assertThat(shop.lots(milk)).containsExactly("A=3");
    }

    @Test
    void aDraftIsSharedAndPostsOnce() {
        var draftId = UUID.randomUUID();
        shop.manager()
                .post(operation(
                        "draft.save",
                        "draftId",
                        draftId,
                        "kind",
                        "grn",
                        "lines",
                        List.of(json("itemId", milk.get("id")))));
        assertThat(shop.auditor().api.get(shop.path + "/drafts").ok().get("data"))
                .hasSize(1);
        assertThat(shop.owner.pull("draft")).hasSize(1);

        assertThat(shop.manager()
                        .pushAll(
                                shop.lot(milk, "A", "4", 5).with("draftId", draftId),
                                shop.lot(milk, "A", "4", 5).with("draftId", draftId)))
                .containsExactly("applied", "held: draft_already_posted");
        assertThat(shop.read("/drafts").get("data")).isEmpty();
    }

    @Test
    void gainsAndLossesAddUpWithoutSignAgainstTheOwnersThreshold() {
        shop.policy("adjustmentApprovalValue", "50");
        var one = shop.stockedItem("2.00");
        var other = shop.stockedItem("2.00");
        var swap = adjustment(
                json("itemId", one.get("id"), "quantity", "-30"), json("itemId", other.get("id"), "quantity", "30"));

        assertThat(shop.manager().pushAll(swap, count(one, "49"), count(other, "50")))
                .containsExactly("held: adjustment_over_limit", "held: adjustment_over_limit", "applied");
        assertThat(shop.manager().push(decide(swap, "approve"))).isEqualTo("rejected: needs_owner");
        shop.owner.post(decide(swap, "approve"));
        assertThat(shop.onHand(one)).isEqualTo("70");
    }

    @Test
    void aSaleFromBeforeACountThatArrivesLateIsNotDeductedTwice() {
        var item = shop.item("1.00");
        shop.manager().post(shop.receipt(item, "50", "0.50"));
        var count = shop.manager().post(count(item, "46").ago(Duration.ofMinutes(30)));
        assertThat(shop.read("/stock-documents/" + count.id())
                        .at("/lines/0/moved")
                        .asText())
                .isEqualTo("-4");

        shop.cashier().post(sale("4.00", line(item, 4)).ago(Duration.ofHours(1)));

        assertThat(shop.onHand(item)).isEqualTo("46");
        assertThat(shop.read("/stock-documents/" + count.id())
                        .at("/lines/0/moved")
                        .asText())
                .isEqualTo("0");
    }

    @Test
    void whatSoldAfterTheCountingStillComesOff() {
        var item = shop.item("1.00");
        shop.manager().post(shop.receipt(item, "50", "0.50"));
        shop.cashier().post(sale("2.00", line(item, 2)).ago(Duration.ofMinutes(15)));

        shop.manager()
                .post(count(
                        item,
                        "46",
                        "countedAt",
                        Instant.now().minus(Duration.ofMinutes(30)).toString()));

        assertThat(shop.onHand(item)).isEqualTo("44");
    }

    @Test
    void aDeliveryFromBeforeACountThatArrivesLateBringsItsCost() {
        var item = shop.item("9.00");
        shop.manager().post(count(item, "10"));

        shop.manager().post(shop.receipt(item, "10", "5.00"));

        assertThat(shop.onHand(item)).isEqualTo("10");
        assertThat(new BigDecimal(shop.stock(item).get("value").asText())).isEqualByComparingTo("50");
    }

    @Test
    void aLotThatTurnsUpAgainIsStillExpired() {
        shop.manager().post(shop.lot(milk, "X", "6", -2));
        shop.manager().post(count(milk, "0", "batchNo", "X"));

        shop.manager().post(count(milk, "2", "batchNo", "X"));

        assertThat(shop.read("/reports/expiry").at("/data/0/cells/status").asText())
                .isEqualTo("Expired");
    }

    @Test
    void aFreeDeliveryIsNoWayRoundTheThreshold() {
        shop.policy("adjustmentApprovalValue", "50");
        var item = shop.stockedItem("2.00");
        var free = shop.manager().post(shop.receipt(item, "100000", "0"));

        assertThat(shop.manager().push(operation("grn.reverse", "grnId", free.id(), "reason", "Wrong")))
                .isEqualTo("held: adjustment_over_limit");
    }

    @Test
    void aCountOfOneBatchLeavesTheOthers() {
        shop.manager().pushAll(shop.lot(milk, "A", "4", 3), shop.lot(milk, "B", "5", 9));

        shop.manager().post(count(milk, "3", "batchNo", "B"));

        assertThat(shop.lots(milk)).containsExactly("A=4", "B=3");
    }

    @Test
    void anInvoiceThatWasReversedCanBeEnteredAgain() {
        var wrong = shop.manager().post(shop.lot(milk, "A", "40", 5).with("invoiceNo", "77"));
        shop.manager().post(operation("grn.reverse", "grnId", wrong.id(), "reason", "Mistyped"));

        assertThat(shop.manager().flags(shop.lot(milk, "A", "4", 5).with("invoiceNo", "77")))
                .isEmpty();
    }

    @Test
    void lateSalesComeOffTheBatchThatWasCountedAsFarAsItHadUnits() {
        shop.manager().pushAll(shop.lot(milk, "A", "4", 3), shop.lot(milk, "B", "5", 9));
        var count = shop.manager().post(count(milk, "0", "batchNo", "A").ago(Duration.ofMinutes(30)));

        assertThat(shop.cashier().flags(sale("3.00", line(milk, 3)).ago(Duration.ofHours(1))))
                .isEmpty();
        assertThat(shop.lots(milk)).containsExactly("B=5");

        shop.cashier().post(sale("2.00", line(milk, 2)).ago(Duration.ofHours(2)));
        assertThat(shop.lots(milk)).containsExactly("B=4");
        assertThat(shop.read("/stock-documents/" + count.id())
                        .at("/lines/0/moved")
                        .asText())
                .isEqualTo("0");
    }

    private static Draft adjustment(JsonNode... lines) {
        return operation("adjustment.post", "reason", "Spoilt", "lines", lines);
    }

    private static Draft count(JsonNode item, String counted, Object... more) {
        return operation(
                "count.post",
                "lines",
                List.of(json("itemId", item.get("id"), "counted", counted).setAll(json(more))));
    }
}
