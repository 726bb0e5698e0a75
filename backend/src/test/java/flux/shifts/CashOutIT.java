package flux.shifts;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class CashOutIT {

    private final Shop shop = new Shop();
    private final Draft shift = shop.cashier().post(operation("shift.open", "openingFloat", "500"));

    @Test
    void aCashiersCashOutAddsUpOverTheDayAndPuttingCashInRestoresNoneOfIt() {
        shop.policy("cashierMaxCashOut", "100");
        var over = cash("-40.01");

        assertThat(shop.cashier().pushAll(cash("-60"), cash("60"), over))
                .containsExactly("applied", "applied", "held: cash_out_over_limit");
        shop.manager().post(decide(over, "approve"));
        shop.manager().post(cash("-200"));

        assertThat(shop.cashier().pushAll(cash("-40"), cash("-0.01").ago(Duration.ofDays(2))))
                .containsExactly("applied", "held: cash_out_over_limit");
    }

    private Draft cash(String amount) {
        return operation("shift.cash", "shiftId", shift.id(), "amount", amount, "reason", "Milk");
    }
}
