package flux.limits;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DrawerLimitIT {
    private final Shop shop = new Shop();
    private final JsonNode item = shop.stockedItem("10.00");
    private final Draft shift = shop.cashier().post(operation("shift.open", "openingFloat", "50"));

    @Test
    void moneyBookedToAnotherPersonsShiftOrToNoKnownOneIsFlagged() {
        var other = shop.hire("cashier");

        assertThat(shop.cashier().flags(soldIn(shift.id()))).isEmpty();
        assertThat(other.flags(soldIn(shift.id()))).containsExactly("other_tills_shift");
        assertThat(other.flags(soldIn(UUID.randomUUID().toString()))).containsExactly("unknown_shift");
        assertThat(other.flags(payment(shop.customer(), "1").with("shiftId", shift.id())))
                .contains("other_tills_shift");
    }

    @Test
    void aTillsCashBelongsInThatTillsShiftWhoeverTakesIt() {
        var first = shop.till();
        var second = shop.till();
        var cashier = first.unlock(shop.hireWithPin("cashier"));
        var relief = first.unlock(shop.hireWithPin("cashier"));
        var opened = first.post(first.signed(operation("shift.open", "openingFloat", "0"), cashier));

        assertThat(first.flags(first.signed(soldIn(opened.id()), relief))).isEmpty();
        assertThat(second.flags(second.signed(soldIn(opened.id()), cashier))).containsExactly("other_tills_shift");
        assertThat(first.flags(first.signed(soldIn(null), cashier))).containsExactly("outside_shift");
        assertThat(second.flags(second.signed(soldIn(null), cashier))).isEmpty();
    }

    @Test
    void aVoidFromTheOfficeLeavesTheSalesOwnShiftUnremarked() {
        assertThat(shop.manager().flags(voidOf(shop.cashier().post(soldIn(shift.id())))))
                .isEmpty();
    }

    @Test
    void cashiersSeeNoOneElsesVariance() {
        shop.cashier()
                .post(operation(
                        "shift.close",
                        "shiftId",
                        shift.id(),
                        "counted",
                        List.of(json("method", "cash", "amount", "45"))));
        var other = shop.hire("cashier").api;

        assertThat(other.get(shop.path + "/shifts").ok().findValues("variance")).isEmpty();
        assertThat(other.get(shop.path + "/shifts/" + shift.id()).ok().get("methods"))
                .isEmpty();
        assertThat(shop.cashier().api.get(shop.path + "/shifts").ok().findValuesAsText("variance"))
                .as("by method, and by way to pay")
                .containsExactly("-5.00", "-5.00");
    }

    @Test
    void takingOutMoreThanTheDrawerHoldsNeedsAManagerEvenInPieces() {
        assertThat(shop.cashier()
                        .pushAll(cashOut("500"), soldIn(shift.id()), cashOut("30"), cashOut("30"), cashOut("0.01")))
                .containsExactly(
                        "held: more_than_in_drawer", "applied", "applied", "applied", "held: more_than_in_drawer");
    }

    @Test
    void declinedCashOutThatDidNotComeBackIsBookedAsALoss() {
        var taken = cashOut("60");
        shop.cashier().push(taken);
        shop.manager().post(decide(taken, "decline").with("moneyReturned", false));

        assertThat(shop.read("/shifts/" + shift.id()).at("/methods/0/declined").asText())
                .isEqualTo("-60.00");
        assertThat(shop.read("/reports/overrides").at("/totals/money_lost").asText())
                .isEqualTo("60.00");
    }

    private Draft soldIn(String shiftId) {
        return sale("10.00", line(item, 1)).with("shiftId", shiftId);
    }

    private Draft cashOut(String amount) {
        return operation("shift.cash", "shiftId", shift.id(), "amount", "-" + amount, "reason", "Window cleaner");
    }
}
