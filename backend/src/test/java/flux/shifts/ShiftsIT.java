package flux.shifts;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftsIT {
    private final Shop shop = new Shop("cashStep", "0.05");
    private final JsonNode item = shop.item("1.00");
    private final Draft shift = shop.cashier().post(operation("shift.open", "openingFloat", "100"));

    @Test
    void cashIsRoundedAndCardIsNot() {
        var taxed = shop.item("209.90", "taxRate", "10");

        var cash = shop.cashier().post(sale("230.89", line(taxed, 1)).paid("cash", "230.90"));
        shop.cashier().post(sale("230.89", line(taxed, 1)).paid("card", "230.89"));

        assertThat(((ObjectNode) shop.read("/sales/" + cash.id())).retain("tax", "cashRounding", "difference"))
                .isEqualTo(json("tax", "20.99", "cashRounding", "0.01", "difference", "0.00"));
        assertThat(shop.cashier().push(sale("230.89", line(taxed, 1)).paid("card", "230.90")))
                .isEqualTo("held: payment_mismatch");
    }

    @Test
    void changeIsNotTakings() {
        shop.cashier()
                .post(inShift(700)
                        .with("payments", List.of(json("method", "cash", "amount", "700", "tendered", "800"))));
        shop.cashier().post(inShift(1500).paid("cash", "1000", "card", "500"));

        assertThat(List.of(figure("cash", "expected"), figure("card", "expected")))
                .containsExactly("1800.00", "500.00");
    }

    @Test
    void aSaleThatArrivesAfterTheCloseAmendsThatShiftAlone() {
        shop.cashier().post(inShift(50));
        shop.manager().post(close("180"));
        var next = shop.cashier().post(operation("shift.open", "openingFloat", "100"));
        assertThat(figure("cash", "variance")).isEqualTo("30.00");

        assertThat(shop.cashier().flags(inShift(30))).contains("shift_closed");

        assertThat(figure("cash", "variance")).isEqualTo("0.00");
        assertThat(shop.read("/shifts/" + shift.id()).get("amended").asBoolean())
                .isTrue();
        assertThat(shop.read("/shifts/" + next.id()).at("/methods/0/expected").asText())
                .isEqualTo("100.00");
    }

    @Test
    void aHeldSalesCashHasItsOwnLineSoTheDrawerStillReconciles() {
        var held =
                sale("5.00", line(item, 10, "discount", json("percent", "50"))).with("shiftId", shift.id());
        shop.cashier()
                .pushAll(
                        held,
                        operation("shift.cash", "shiftId", shift.id(), "amount", "-20", "reason", "Window cleaner"),
                        close("85"));
        assertThat(List.of(figure("cash", "held"), figure("cash", "sales"), figure("cash", "variance")))
                .containsExactly("5.00", "0.00", "0.00");

        shop.manager().post(decide(held, "approve"));
        assertThat(List.of(figure("cash", "held"), figure("cash", "sales"), figure("cash", "variance")))
                .containsExactly("0.00", "5.00", "0.00");
    }

    @Test
    void aCashiersCountIsBlind() {
        assertThat(shop.cashier()
                        .api
                        .get(shop.path + "/shifts/" + shift.id())
                        .ok()
                        .get("methods"))
                .isEmpty();

        shop.cashier().post(close("100"));

        assertThat(shop.cashier()
                        .api
                        .get(shop.path + "/shifts/" + shift.id())
                        .ok()
                        .get("methods"))
                .isNotEmpty();
    }

    @Test
    void aCashierCannotCloseAnotherTillsShift() {
        assertThat(shop.hire("cashier").push(close("0"))).isEqualTo("held: other_tills_shift");
    }

    private Draft inShift(int amount) {
        return sale(amount + ".00", line(item, amount)).with("shiftId", shift.id());
    }

    private Draft close(String cash) {
        return operation(
                "shift.close", "shiftId", shift.id(), "counted", List.of(json("method", "cash", "amount", cash)));
    }

    private String figure(String method, String name) {
        var methods = shop.read("/shifts/" + shift.id()).get("methods").valueStream();
        return methods.filter(totals -> totals.get("method").asText().equals(method))
                .findFirst()
                .orElseThrow()
                .get(name)
                .asText();
    }
}
