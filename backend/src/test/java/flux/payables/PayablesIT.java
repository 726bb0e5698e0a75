package flux.payables;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static flux.harness.Stocking.correctionOf;
import static flux.harness.Stocking.reversalOf;
import static flux.harness.Stocking.sendBack;
import static flux.harness.Stocking.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import flux.harness.Stocking;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PayablesIT {
    private final Shop shop = new Shop();
    private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
    private final JsonNode tea = shop.item("9.00");

    @ParameterizedTest
    @ValueSource(strings = {"cash", "card", "bank", "other"})
    void theShopOwesItsReceiptsLessReturnsAndPayments(String method) {
        shop.manager().post(shop.receipt(tea, "10", "2.00").with("tax", "4.20"));
        shop.manager().post(sendBack(tea, "2", shop.supplier()).with("tax", "0.84"));
        shop.manager().post(payment("5.00").with("method", method));

        assertThat(balance()).isEqualTo("14.36");
        assertThat(statement()).containsExactly("receipt 24.20 24.20", "return -4.84 19.36", "payment -5.00 14.36");
        assertThat(Stocking.total(shop, "purchase-tax", "tax")).isEqualTo("3.36");
    }

    @Test
    void freightIsSharedToTheCentAndAgainWhenACostIsCorrected() {
        var rice = shop.item("9.00");
        var salt = shop.item("9.00");
        var lines = Stream.of(tea, rice, salt)
                .map(item -> json("itemId", item.get("id"), "quantity", "10", "unitCost", "1"));
        var receipt = shop.owner.post(
                shop.receipt(tea, "1", "1").with("lines", lines.toList(), "freight", "10.00", "tax", "8.40"));
        assertThat(Stream.of(tea, rice, salt).map(item -> shelf(shop, item)))
                .containsExactly("10 worth 13.34", "10 worth 13.33", "10 worth 13.33");
        assertThat(balance()).isEqualTo("48.40");

        shop.owner.post(correctionOf(receipt, "3").with("tax", "12.60"));
        assertThat(Stream.of(tea, rice, salt).map(item -> shelf(shop, item)))
                .containsExactly("10 worth 36", "10 worth 12", "10 worth 12");
        assertThat(statement()).containsExactly("receipt 72.60 72.60");

        shop.owner.post(reversalOf(receipt));
        assertThat(shelf(shop, rice)).startsWith("0 ");
        assertThat(statement()).isEmpty();
        assertThat(balance()).isEqualTo("0.00");
    }

    @Test
    void freeGoodsShareFreightByTheirUnitsAndASupplierGivesNoFreightBack() {
        shop.owner.post(shop.receipt(tea, "10", "0").with("freight", "5.00"));
        shop.owner.post(sendBack(tea, "5", shop.supplier()));

        assertThat(balance()).isEqualTo("5.00");
        assertThat(shelf(shop, tea)).isEqualTo("5 worth 5");
    }

    @Test
    void aCorrectionReachesTheReturnThatFollowedAndLeavesNoTraceInAnyDay() {
        var receipt = shop.owner.post(shop.receipt(tea, "10", "20.00").ago(Duration.ofDays(9)));
        shop.owner.post(sendBack(tea, "3", shop.supplier()).ago(Duration.ofDays(5)));
        shop.owner.post(correctionOf(receipt, "2.00"));

        assertThat(ages(today.minusDays(7))).endsWith(" 20.00");
        assertThat(ages(today.minusDays(3))).endsWith(" 14.00");
    }

    @Test
    void theTaxThatWasCorrectedLastHoldsWhicheverArrivesFirst() {
        var receipt = shop.owner.post(shop.receipt(tea, "10", "1.00").with("tax", "9.00"));
        shop.owner.post(correctionOf(receipt, "1").with("lines", List.of(), "tax", "2.10"));
        shop.owner.post(correctionOf(receipt, "1")
                .with("lines", List.of(), "tax", "1.00")
                .ago(Duration.ofHours(1)));

        assertThat(balance()).isEqualTo("12.10");
    }

    @Test
    void paymentsSettleWhatFellDueFirstAndTheAgesAddUpOnAnyDay() {
        shop.owner
                .api
                .patch(shop.path + "/suppliers/" + shop.supplier(), "creditDays", 30)
                .ok();
        for (int daysAgo : List.of(91, 90, 61, 60, 31, 30)) {
            shop.owner.post(shop.receipt(tea, "1", "100").ago(Duration.ofDays(daysAgo)));
        }
        shop.owner.post(
                shop.receipt(tea, "1", "7").with("dueOn", today.plusDays(5).toString()));
        assertThat(ages(today)).isEqualTo("107.00 200.00 200.00 100.00 607.00");

        shop.owner.post(payment("150"));
        assertThat(ages(today)).isEqualTo("107.00 200.00 150.00 0.00 457.00");
        assertThat(ages(today.minusDays(60))).isEqualTo("300.00 100.00 0.00 0.00 400.00");
        assertThat(shop.read("/suppliers/" + shop.supplier() + "/statement")
                        .get("overdue")
                        .asText())
                .isEqualTo("350.00");

        shop.owner.post(payment("500"));
        assertThat(ages(today)).isEqualTo("-43.00 0.00 0.00 0.00 -43.00");
    }

    @Test
    void cashFromADrawerCountsInItsShiftUntilItIsReversed() {
        var shift = shop.cashier().post(operation("shift.open", "openingFloat", "50"));
        var paid = shop.manager().post(payment("20").with("method", "cash", "shiftId", shift.id()));
        assertThat(shop.tenders(shift)).containsExactly("cash 0.00 0.00 = 30.00");
        assertThat(shop.read("/shifts/" + shift.id())
                        .at("/cashMovements/0/reason")
                        .asText())
                .isEqualTo("Supplier");
        assertThat(shop.cashier()
                        .api
                        .get(shop.path + "/sync/pull")
                        .ok()
                        .findValue("supplierPayments")
                        .at("/0/amount")
                        .asText())
                .isEqualTo("20.00");

        shop.manager().post(undoing(paid));
        assertThat(shop.manager().push(undoing(paid))).contains("payment_already_reversed");
        assertThat(shop.tenders(shift)).containsExactly("cash 0.00 0.00 = 50.00");
        assertThat(balance()).isEqualTo("0.00");
    }

    @Test
    void aReversalWaitsForItsOpeningBalanceAndTakesNoReceipt() {
        var opening = operation("supplier.opening", "supplierId", shop.supplier(), "amount", "900");
        shop.owner.push(undoing(opening));
        shop.owner.post(opening);
        shop.owner.post(operation("supplier.opening", "supplierId", shop.supplier(), "amount", "90"));
        var receipt = shop.owner.post(shop.receipt(tea, "1", "1"));

        assertThat(shop.owner.results(undoing(receipt)).toString()).contains("is not a payment");
        assertThat(shop.owner
                        .results(shop.receipt(tea, "1", "1").with("freight", "0.005"))
                        .toString())
                .contains("freight may have at most 2");
        assertThat(balance()).isEqualTo("91.00");
    }

    @Test
    void aManagersChangeOfTaxAndLateReversalNeedTheOwner() {
        var receipt = shop.owner.post(shop.receipt(tea, "10", "2.00").with("tax", "4.20"));
        var old = shop.manager().post(payment("5.00").ago(Duration.ofDays(2)));
        shop.policy("adjustmentApprovalValue", "50");

        assertThat(shop.manager()
                        .pushAll(
                                correctionOf(receipt, "2.00").with("tax", "420.00"),
                                sendBack(tea, "1", shop.supplier()).with("tax", "420.00"),
                                undoing(old),
                                correctionOf(receipt, "2.00").with("tax", "2.00")))
                .containsExactly(
                        "held: adjustment_over_limit",
                        "held: adjustment_over_limit",
                        "held: reversal_window_passed",
                        "applied");
        assertThat(balance()).isEqualTo("17.00");
    }

    private Draft payment(String amount) {
        return operation("supplier.payment", "supplierId", shop.supplier(), "amount", amount, "method", "bank");
    }

    private static Draft undoing(Draft document) {
        return operation("supplier.reverse", "documentId", document.id(), "reason", "Mistyped");
    }

    private String balance() {
        return shop.read("/suppliers/" + shop.supplier()).get("balance").asText();
    }

    private List<String> statement() {
        return shop.read("/suppliers/" + shop.supplier() + "/statement?from=2000-01-01")
                .get("lines")
                .valueStream()
                .map(line -> texts(line, "kind", "amount", "balance"))
                .toList();
    }

    private String ages(LocalDate day) {
        return texts(
                shop.read("/reports/payables?to=" + day).get("totals"),
                "not_due",
                "late_30",
                "late_60",
                "late_more",
                "balance");
    }

    private static String texts(JsonNode row, String... fields) {
        return Stream.of(fields).map(field -> row.get(field).asText()).collect(Collectors.joining(" "));
    }
}
