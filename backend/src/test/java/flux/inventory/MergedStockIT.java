package flux.inventory;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.adjustmentOf;
import static flux.harness.Stocking.arrivalOf;
import static flux.harness.Stocking.correctionOf;
import static flux.harness.Stocking.countOf;
import static flux.harness.Stocking.dispatchOf;
import static flux.harness.Stocking.goodsBack;
import static flux.harness.Stocking.merge;
import static flux.harness.Stocking.reversalOf;
import static flux.harness.Stocking.sendBack;
import static flux.harness.Stocking.shelf;
import static flux.harness.Stocking.total;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations;
import flux.harness.Server;
import flux.harness.Shop;
import flux.storage.BooksCheck;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Every expected figure here was worked out by hand. Receipts are dated twelve hours ago unless they say otherwise. */
class MergedStockIT {
    private static final List<String> BRANCHES = new ArrayList<>();

    private final Shop shop = branch();
    private final JsonNode old = shop.item("5.00", "name", "Old");
    private final JsonNode kept = shop.item("6.00", "name", "Kept");

    @AfterAll
    static void theBooksAddUp() throws IOException, SQLException {
        assertThat(BooksCheck.differences(Server.shared().logins()))
                .noneMatch(difference -> BRANCHES.stream().anyMatch(difference::startsWith));
    }

    @Test
    void stockAndValueAddUpAndPastSalesKeepTheirCostInOneRow() {
        post(
                shop.receipt(old, "10", "1.00"),
                shop.receipt(kept, "10", "4.00"),
                sold(old, 2),
                sold(kept, 1),
                adjustmentOf(old, "-1"),
                adjustmentOf(kept, "-1"));

        mergeThem();

        assertThat(List.of(shelf(shop, kept), shop.onHand(old))).containsExactly("15 worth 39", "0");
        assertThat(ever("margin", "item", "quantity", "cost")).containsExactly("Kept 3 6.00");
        assertThat(ever("sales-by-item", "item", "net")).containsExactly("Kept 16.00");
        assertThat(ever("losses-by-item", "item", "quantity", "net")).containsExactly("Kept 2 5.00");
        assertThat(ever("purchases-by-item", "item", "quantity", "net")).containsExactly("Kept 20 50.00");
        assertThat(shop.read("/stock-movements?itemId=" + kept.get("id").asText())
                        .findValuesAsText("balance"))
                .containsExactly("15", "16", "17", "18", "20", "10");
        assertThat(shop.read("/sales?itemId=" + kept.get("id").asText()).get("data"))
                .hasSize(2);
    }

    @Test
    void anOfflineSaleOfTheOldItemPostsAtItsOwnPriceAndAtTheCostOfItsTime() {
        post(shop.receipt(old, "10", "1.00"), shop.receipt(kept, "12", "3.00"));
        mergeThem();

        // Two at 1.00 leave 8 + 36 for twenty units, so five cost 11.00.
        assertThat(shop.cashier().flags(sold(old, 5))).containsExactly("former_price");
        assertThat(shop.cashier().push(sold(old, 2).ago(Duration.ofHours(1)))).isEqualTo("applied");

        assertThat(List.of(shelf(shop, kept), total(shop, "margin", "cost"))).containsExactly("15 worth 33", "13.00");
    }

    @Test
    void aCorrectionOfTheOldItemsReceiptReachesItsSalesTheirReturnsAndTheSurvivor() {
        var mistyped = shop.receipt(old, "10", "100.00");
        var returned = sold(old, 4);
        var voided = sold(old, 1);
        post(mistyped, shop.receipt(kept, "5", "3.00"), returned, voided);
        mergeThem();
        post(sold(kept, 5), goodsBack(returned, "1", "5.00", true), voidOf(voided));

        post(correctionOf(mistyped, "1.00"));

        // Five at 1.00 and five at 3.00 were merged. Five went at 2.00, and two came back at 1.00.
        assertThat(List.of(shelf(shop, kept), total(shop, "margin", "cost"))).containsExactly("7 worth 12", "13.00");
    }

    @Test
    void aReversedReceiptOfTheOldItemLeavesNoTrace() {
        var never = shop.receipt(old, "10", "100.00");
        post(never, shop.receipt(kept, "10", "3.00"), sold(old, 2));
        mergeThem();
        post(sold(kept, 1), reversalOf(never));

        assertThat(List.of(shelf(shop, kept), total(shop, "margin", "cost"))).containsExactly("7 worth 21", "9.00");
    }

    @Test
    void anUnknownCostBecomesTheOthersAverageWhicheverStays() {
        var third = shop.item("6.00");
        post(
                adjustmentOf(old, "5"),
                sold(old, 1),
                shop.receipt(kept, "5", "1.00"),
                shop.receipt(kept, "5", "3.00"),
                adjustmentOf(third, "6"));

        mergeThem();
        assertThat(List.of(shelf(shop, kept), total(shop, "margin", "cost"))).containsExactly("14 worth 28", "2.00");

        merge(shop.owner, shop, kept, third).ok();
        post(shop.receipt(old, "4", "8.00").ago(Duration.ZERO));
        assertThat(shelf(shop, third)).isEqualTo("24 worth 72");
        assertThat(shop.read("/items/" + old.get("id").asText()).get("mergedInto"))
                .isEqualTo(third.get("id"));
        assertThat(ever("losses")).isEmpty();
    }

    @Test
    void theOthersBatchesSettleAShortfallAndAVoidGoesBackToThem() {
        var tracked = shop.item("5.00", "tracksLots", true);
        var shortSale = sold(kept, 3);
        post(shop.lot(tracked, "LATE", "4", 90), shop.lot(tracked, "SOON", "2", 30), shortSale);

        assertThat(merge(shop.owner, shop, tracked, kept).ok().get("tracksLots").asBoolean())
                .isTrue();
        assertThat(shop.lots(kept)).containsExactly("LATE=3");
        assertThat(List.of(shelf(shop, kept), total(shop, "margin", "cost"))).containsExactly("3 worth 7.5", "7.50");

        post(voidOf(shortSale));
        assertThat(shop.lots(kept)).containsExactly("SOON=2", "LATE=4");
    }

    @Test
    void aLateSaleTakesTheOldItemsOwnBatchAndABatchThatBothHaveKeepsTheEarlierDate() {
        var one = shop.item("5.00", "tracksLots", true);
        var other = shop.item("5.00", "tracksLots", true);
        post(
                shop.lot(one, "OWN", "4", 60),
                shop.lot(one, "BOTH", "1", 70),
                shop.lot(other, "SOON", "4", 30),
                shop.lot(other, "BOTH", "2", 90));
        merge(shop.owner, shop, one, other).ok();

        post(sold(one, 1).ago(Duration.ofHours(1)), sold(other, 2));

        assertThat(shop.lots(other)).containsExactly("SOON=2", "OWN=3", "BOTH=3");
        assertThat(shop.stock(other).at("/lots/2/expiresOn").asText())
                .isEqualTo(LocalDate.now(ZoneOffset.UTC).plusDays(70).toString());
    }

    @Test
    void aCountFromBeforeTheMergeSpeaksOnlyForItsOwnItem() {
        post(shop.receipt(old, "10", "1.00"), shop.receipt(kept, "10", "3.00"));
        mergeThem();

        post(
                countOf(kept, "9").ago(Duration.ofHours(2)),
                sold(old, 1).ago(Duration.ofHours(3)),
                countOf(old, "7").ago(Duration.ofHours(2)));
        assertThat(List.of(shelf(shop, kept), total(shop, "losses", "net"))).containsExactly("16 worth 34", "5.00");

        post(sold(old, 2).ago(Duration.ofHours(4)));
        assertThat(List.of(shelf(shop, kept), total(shop, "losses", "net"))).containsExactly("16 worth 34", "3.00");
    }

    @Test
    void aDeviceThatHadNotHeardOfTheMergeCountsTheTwoApart() {
        post(shop.receipt(old, "10", "2.00"), shop.receipt(kept, "20", "2.00"));
        mergeThem();

        assertThat(shop.manager().flags(countOf(old, "9"))).containsExactly("counted_apart");
        assertThat(shop.onHand(kept)).isEqualTo("29");

        post(operation(
                "count.post",
                "lines",
                List.of(
                        json("itemId", old.get("id"), "counted", "8"),
                        json("itemId", kept.get("id"), "counted", "19"))));
        assertThat(shelf(shop, kept)).isEqualTo("27 worth 54");
    }

    @Test
    void whatWentBackToASupplierBeforeTheMergeKeepsItsCredit() {
        post(shop.receipt(old, "10", "1.00"), shop.receipt(kept, "10", "3.00"), sendBack(old, "2", shop.supplier()));

        mergeThem();

        assertThat(List.of(shelf(shop, kept), total(shop, "purchases-by-supplier", "sent_back")))
                .containsExactly("18 worth 38", "2.00");
    }

    @Test
    void transfersOnTheWayInEitherDirectionEndOnTheSurvivor() {
        var other = branch();
        var theirs = other.item("5.00", "name", "Old", "sku", old.get("sku"));
        var receipt = shop.receipt(old, "10", "9.00");
        var sent = dispatchOf(old, "4", other);
        var recalled = dispatchOf(old, "1", other);
        var coming = dispatchOf(theirs, "2", shop);
        other.owner.post(other.receipt(theirs, "2", "4.00"));
        other.owner.post(coming);
        post(receipt, sent, recalled);
        mergeThem();

        other.owner.post(arrivalOf(sent, "4"));
        post(
                arrivalOf(coming, "2"),
                operation("transfer.cancel", "transferId", recalled.id(), "reason", "Not needed"),
                correctionOf(receipt, "1.00"));

        assertThat(List.of(shelf(shop, kept), shelf(other, theirs))).containsExactly("8 worth 14", "4 worth 4");
    }

    private static Shop branch() {
        var name = "Merging " + Shop.unique();
        BRANCHES.add(name);
        return new Shop("name", name);
    }

    private void mergeThem() {
        merge(shop.owner, shop, old, kept).ok();
    }

    private void post(Operations.Draft... operations) {
        assertThat(shop.owner.pushAll(operations)).containsOnly("applied");
    }

    private static Operations.Draft sold(JsonNode item, int units) {
        var total = new BigDecimal(item.get("price").asText()).multiply(BigDecimal.valueOf(units));
        return sale(total.toPlainString(), line(item, units));
    }

    private List<String> ever(String report, String... columns) {
        return shop.report(report + "?from=2000-01-01&to=2100-01-01", columns);
    }
}
