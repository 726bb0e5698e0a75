package flux.shifts;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;

class WaysToPayIT {
    private final Shop shop = new Shop();

    @Test
    void eachWayHasItsOwnLineInTheShiftAndTheReports() {
        shop.manager()
                .api
                .patch(shop.path + "/till-setup", "waysToPay", List.of("Wallet", " Meal voucher "))
                .ok();
        var shift = shop.manager().post(operation("shift.open", "openingFloat", "0"));
        var split =
                List.of(by("Wallet", "15.00"), by("Meal voucher", "4.00"), json("method", "other", "amount", "1.00"));
        var sale = sale("20.00", line(shop.stockedItem("10.00"), 2)).with("shiftId", shift.id(), "payments", split);

        assertThat(shop.manager().flags(sale)).isEmpty();
        shop.manager()
                .post(returnOf(sale, "1", "10.00")
                        .with("shiftId", shift.id(), "payments", List.of(by("Wallet", "10.00"))));
        shop.manager()
                .post(operation("shift.close", "shiftId", shift.id(), "counted", List.of(by("Meal voucher", "3.00"))));

        assertThat(shop.tenders(shift))
                .containsExactly(
                        "other 1.00 0.00 = 1.00", "Meal voucher 4.00 0.00 = 4.00", "Wallet 15.00 -10.00 = 5.00");
        assertThat(shop.read("/shifts/" + shift.id()).at("/tenders/4/variance").asText())
                .isEqualTo("-1.00");
        assertThat(shop.read("/shifts/" + shift.id()).at("/methods/3/expected").asText())
                .isEqualTo("10.00");
        assertThat(shop.report("sales-by-method", "method", "net"))
                .containsExactly("Wallet 5.00", "Meal voucher 4.00", "Other 1.00");
        assertThat(shop.till().pull("till_setup").toString()).contains("[\"Wallet\",\"Meal voucher\"]");
    }

    @Test
    void aWayThatTheShopDoesNotHaveIsFlaggedAndABuiltInNameIsRefused() {
        var sale = sale("10.00", line(shop.stockedItem("10.00"), 1)).with("payments", List.of(by("Shells", "10.00")));

        assertThat(shop.cashier().flags(sale)).containsExactly("unknown_way");
        for (var ways : List.of(List.of("Cash"), List.of("Pix", "PIX"), List.of(" "))) {
            assertThat(shop.owner
                            .api
                            .patch(shop.path + "/till-setup", "waysToPay", ways)
                            .status())
                    .isBetween(400, 422);
        }
    }

    private static JsonNode by(String way, String amount) {
        return json("method", "other", "way", way, "amount", amount);
    }
}
