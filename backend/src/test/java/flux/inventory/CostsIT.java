package flux.inventory;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.adjustmentOf;
import static flux.harness.Stocking.arrivalOf;
import static flux.harness.Stocking.correctionOf;
import static flux.harness.Stocking.costOf;
import static flux.harness.Stocking.countOf;
import static flux.harness.Stocking.dispatchOf;
import static flux.harness.Stocking.goodsBack;
import static flux.harness.Stocking.reversalOf;
import static flux.harness.Stocking.sendBack;
import static flux.harness.Stocking.shelf;
import static flux.harness.Stocking.total;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected figure here was worked out by hand. */
class CostsIT {
    private static final Instant MONDAY = Instant.parse("2026-03-02T10:00:00Z");
    private static final Instant TUESDAY = MONDAY.plus(Duration.ofDays(1));
    private static final Instant WEDNESDAY = MONDAY.plus(Duration.ofDays(2));

    private final Shop shop = new Shop();
    private final JsonNode item = shop.item("2.00");

    @Test
    void aReversedReceiptLeavesNoTraceInTheMarginOfTheSalesDay() {
        var mistyped = shop.receipt(item, "10", "100.00").at(MONDAY);
        post(
                shop.receipt(item, "10", "1.00").at(MONDAY),
                mistyped,
                sold(1).at(TUESDAY),
                reversalOf(mistyped).at(WEDNESDAY));

        assertThat(shelf(shop, item)).isEqualTo("9 worth 9");
        assertThat(List.of(
                        on(MONDAY, "stock-on-hand", "value"),
                        on(TUESDAY, "margin", "margin"),
                        on(WEDNESDAY, "margin", "margin")))
                .containsExactly("10.00", "1.00", "");
    }

    @Test
    void aReversedReceiptIsNeitherADeliveryNorSomethingSentBack() {
        var twice = shop.receipt(item, "10", "1.00");
        post(shop.receipt(item, "10", "1.00"), twice, reversalOf(twice));

        assertThat(Stream.of("deliveries", "received", "sent_back")
                        .map(column -> total(shop, "purchases-by-supplier", column)))
                .containsExactly("1", "10.00", "0.00");
    }

    @Test
    void aCorrectedCostReachesSalesLossesAndTheOtherBranchAsItsPreviewSaid() {
        var other = new Shop();
        var receipt = shop.receipt(item, "40", "15.00");
        var transfer = dispatchOf(item, "10", other);
        post(receipt, sold(2), transfer, adjustmentOf(item, "-1"));
        other.owner.post(arrivalOf(transfer, "10"));
        var preview = shop.manager()
                .api
                .post(
                        shop.path + "/stock-documents/" + receipt.id() + "/correction-preview",
                        "lines",
                        List.of(json("line", 1, "unitCost", "1.50")));
        assertThat(preview.ok())
                .isEqualTo(json(
                        "stockValue",
                        "-364.50",
                        "costOfSales",
                        "-27.00",
                        "losses",
                        "-13.50",
                        "transferred",
                        "-135.00",
                        "needsOwner",
                        false));
        assertThat(shelf(shop, item)).isEqualTo("27 worth 405");

        shop.manager().post(correctionOf(receipt, "1.50"));

        assertThat(shelf(shop, item)).isEqualTo("27 worth 40.5");
        assertThat(List.of(
                        total(shop, "margin", "cost"),
                        total(shop, "losses", "net"),
                        total(shop, "purchases-by-item", "net")))
                .containsExactly("3.00", "1.50", "60.00");
        assertThat(List.of(total(other, "stock-on-hand", "value"), total(other, "transfers", "value")))
                .containsOnly("15.00");
        assertThat(shop.read("/stock-documents/" + receipt.id())
                        .at("/lines/0/correctedCost")
                        .asText())
                .isEqualTo("1.5000");
        assertThat(shop.read("/stock-movements?itemId=" + item.get("id").asText())
                        .findValuesAsText("value"))
                .containsExactly("175.5000", "-540.0000", "-15.0000", "-150.0000", "-30.0000", "600.0000");
    }

    @Test
    void ofTwoCorrectionsTheOneMadeLastHoldsWhicheverArrivesLast() {
        var receipt = shop.receipt(item, "10", "9.00").at(MONDAY);
        post(receipt, correctionOf(receipt, "1.00").at(WEDNESDAY));

        assertThat(shop.owner.flags(correctionOf(receipt, "5.00").at(TUESDAY))).contains("corrected_since");
        assertThat(shelf(shop, item)).isEqualTo("10 worth 10");
    }

    @Test
    void aCorrectionWaitsForItsReceiptAndNamesWhatIsWrongWithIt() {
        var receipt = shop.receipt(item, "10", "9.00");
        var early = correctionOf(receipt, "1.00");
        assertThat(shop.owner.push(early)).isEqualTo("held: waiting");
        post(receipt);
        assertThat(shelf(shop, item)).isEqualTo("10 worth 10");

        var noSuchLine = correctionOf(receipt, "1").with("lines", List.of(json("line", 2, "unitCost", "1")));
        assertThat(shop.owner
                        .results(noSuchLine)
                        .get(0)
                        .at("/reasons/0/message")
                        .asText())
                .contains("line 2 of GRN-000001");
        post(reversalOf(receipt));
        assertThat(shop.owner.push(correctionOf(receipt, "2.00"))).isEqualTo("held: already_reversed");
    }

    @Test
    void aShortSaleThatIsVoidedComesBackAtTheCostAndIntoTheBatchThatSettledIt() {
        var milk = shop.item("1.00", "tracksLots", true);
        var first = sale("5.00", line(milk, 5)).at(MONDAY);
        var second = sale("8.00", line(milk, 8)).at(MONDAY);
        post(
                first,
                second,
                shop.receipt(milk, "10", "2.00", "batchNo", "A").at(TUESDAY),
                shop.receipt(milk, "6", "3.00", "batchNo", "B").at(TUESDAY));
        post(voidOf(first));
        assertThat(shop.lots(milk)).containsExactlyInAnyOrder("A=5", "B=3");
        assertThat(shelf(shop, milk)).isEqualTo("8 worth 19");

        post(voidOf(second));
        assertThat(shop.lots(milk)).containsExactlyInAnyOrder("A=10", "B=6");
        assertThat(shelf(shop, milk)).isEqualTo("16 worth 38");
    }

    @Test
    void aReceiptThatArrivesLateCostsTheSalesThatFollowedItOnTheirOwnDay() {
        post(sold(3).at(TUESDAY), shop.receipt(item, "10", "4.00").at(MONDAY));

        assertThat(List.of(
                        on(MONDAY, "stock-on-hand", "value"),
                        on(MONDAY, "margin", "cost"),
                        on(TUESDAY, "margin", "cost")))
                .containsExactly("40.00", "", "12.00");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 60})
    void reversingADuplicateFromBeforeACountChangesTheVarianceAndNotTheStock(int secondsApart) {
        var duplicate = shop.receipt(item, "10", "1.00").at(MONDAY);
        var count = countOf(item, "10").at(MONDAY.plusSeconds(secondsApart));
        post(shop.receipt(item, "10", "1.00").at(MONDAY), duplicate, count, reversalOf(duplicate));

        assertThat(shelf(shop, item)).isEqualTo("10 worth 10");
        assertThat(shop.read("/stock-documents/" + count.id())
                        .at("/lines/0/moved")
                        .asText())
                .isEqualTo("0");
        assertThat(total(shop, "losses", "net")).isEmpty();
    }

    @Test
    void aReceiptEnteredAgainAfterACountTakesThePlaceOfTheReversedOne() {
        var wrong = shop.receipt(item, "100", "1.00").at(MONDAY);
        post(
                wrong,
                countOf(item, "10").at(TUESDAY),
                reversalOf(wrong),
                shop.receipt(item, "10", "1.00").with("replaces", wrong.id()));

        assertThat(shelf(shop, item)).isEqualTo("10 worth 10");
        assertThat(on(MONDAY, "purchases-by-supplier", "net")).isEqualTo("10.00");
    }

    @Test
    void onlyAReversedReceiptGivesUpItsPlaceAndOnlyOnce() {
        var standing = shop.receipt(item, "1", "1.00").at(MONDAY);
        var wrong = shop.receipt(item, "1", "9.00").at(MONDAY);
        post(
                standing,
                wrong,
                reversalOf(wrong),
                shop.receipt(item, "1", "2.00").with("replaces", wrong.id()).at(TUESDAY),
                shop.receipt(item, "1", "10.00").with("replaces", wrong.id()).at(TUESDAY),
                shop.receipt(item, "1", "20.00").with("replaces", standing.id()).at(TUESDAY));

        assertThat(on(MONDAY, "purchases-by-supplier", "net")).isEqualTo("3.00");
        assertThat(on(TUESDAY, "purchases-by-supplier", "net")).isEqualTo("30.00");
    }

    @Test
    void aCostThatWasGivenForEachPackIsCorrectedForEachPack() {
        var boxes = shop.receipt(item, "10", "120.00", "packSize", "6");
        post(boxes, correctionOf(boxes, "12.00"));

        assertThat(shelf(shop, item)).isEqualTo("60 worth 120");
    }

    @Test
    void goodsGoBackAtWhatTheirSupplierCharged() {
        var dearer = shop.owner
                .api
                .post(shop.path + "/suppliers", "name", "B")
                .ok()
                .get("id")
                .asText();
        var first = shop.receipt(item, "2", "10.00");
        post(first, shop.receipt(item, "2", "20.00").with("supplierId", dearer), sendBack(item, "2", shop.supplier()));
        assertThat(List.of(total(shop, "purchases-by-supplier", "sent_back"), shelf(shop, item)))
                .containsExactly("20.00", "2 worth 40");

        post(correctionOf(first, "11.00"));
        assertThat(List.of(total(shop, "purchases-by-supplier", "sent_back"), shelf(shop, item)))
                .containsExactly("22.00", "2 worth 40");
    }

    @Test
    void stockWithNoCostHasNoMarginUntilItTakesTheFirstCostThatIsLearnt() {
        post(adjustmentOf(item, "900").ago(Duration.ofMinutes(1)), sold(1));
        assertThat(shelf(shop, item)).isEqualTo("899 of unknown cost");
        assertThat(List.of(total(shop, "margin", "margin"), total(shop, "margin", "uncosted")))
                .containsExactly("", "2.00");
        assertThat(shop.read("/dashboard").at("/attention/unknownCosts").asInt())
                .isOne();

        post(shop.receipt(item, "10", "6.00").ago(Duration.ZERO));
        assertThat(shelf(shop, item)).isEqualTo("909 worth 5454");
        assertThat(total(shop, "margin", "margin")).isEqualTo("-4.00");
        assertThat(shop.read("/reports/unknown-costs").get("data")).isEmpty();
    }

    @Test
    void freeGoodsReallyCostNothing() {
        post(
                shop.receipt(item, "10", "0"),
                sold(1),
                shop.receipt(item, "9", "4.00").ago(Duration.ZERO));

        assertThat(List.of(shelf(shop, item), total(shop, "margin", "margin"))).containsExactly("18 worth 36", "2.00");
    }

    @Test
    void aFirstCostIsLearntAndALaterOneRevaluesAndBothCanBeCorrected() {
        var first = costOf(item, "30.00");
        post(adjustmentOf(item, "10"), sold(2), first, correctionOf(first, "3.00"));
        assertThat(List.of(shelf(shop, item), total(shop, "margin", "cost"), total(shop, "losses", "net")))
                .containsExactly("8 worth 24", "6.00", "");

        post(costOf(item, "2.50"));
        assertThat(List.of(shelf(shop, item), total(shop, "margin", "cost"), total(shop, "losses", "net")))
                .containsExactly("8 worth 20", "6.00", "4.00");
    }

    @Test
    void anImportedCostIsTakenWithOrWithoutStockAndNeverRevaluesAnyUnseen() {
        var uncosted = shop.item("5.00", "sku", "OLD");
        var costed = shop.stockedItem("5.00", "sku", "KEPT");
        post(adjustmentOf(uncosted, "4"));
        var file = "sku,name,price,cost\nNEW,New,5.00,3.00\nOLD,Old,5.00,2.00\nKEPT,Kept,5.00,9.00\nNIL,Nil,5.00,0.00";

        var answer =
                shop.owner.api.send("POST", shop.path + "/items/import", file).ok();
        var fresh = shop.read("/items?sku=NEW").at("/data/0");
        post(countOf(fresh, "2"));

        assertThat(Stream.of(
                                fresh,
                                uncosted,
                                costed,
                                shop.read("/items?sku=NIL").at("/data/0"))
                        .map(each -> shelf(shop, each)))
                .containsExactly("2 worth 6", "4 worth 8", "100 worth 100", "0 of unknown cost");
        assertThat(answer.get("problems").findValuesAsText("message"))
                .singleElement()
                .asString()
                .contains("cost of 1.00");
    }

    @Test
    void lossesAreListedByReasonAtTheirCost() {
        var other = new Shop();
        var sale = sold(4);
        var transfer = dispatchOf(item, "10", other);
        post(
                shop.receipt(item, "100", "1.25"),
                sale,
                goodsBack(sale, "3", "6.00", false),
                adjustmentOf(item, "-2"),
                transfer,
                countOf(item, "80"));
        other.owner.post(arrivalOf(transfer, "9", "missing", "1"));

        assertThat(Stream.of(shop, other)
                        .flatMap(branch -> branch.read("/reports/losses?from=2020-01-01")
                                .get("data")
                                .valueStream())
                        .map(row -> row.get("link").asText() + " "
                                + row.at("/cells/lost").asText()))
                .containsExactly("count 5.00", "damaged_return 3.75", "write_off 2.50", "transfer 1.25");
    }

    private Draft sold(int units) {
        return sale(2 * units + ".00", line(item, units));
    }

    /** One push each, so that every step starts from what is stored. */
    private void post(Draft... operations) {
        Stream.of(operations).forEach(shop.owner::post);
    }

    private String on(Instant time, String report, String column) {
        var day = LocalDate.ofInstant(time, ZoneOffset.UTC);
        return shop.read("/reports/" + report + "?from=" + day + "&to=" + day)
                .at("/totals/" + column)
                .asText();
    }
}
