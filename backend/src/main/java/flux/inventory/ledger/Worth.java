package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.time.Instant;

/** What an entry comes to. For one that took units out, also what of them is still out, and what is still short. */
final class Worth {
    final Instant time;
    BigDecimal value = ZERO;
    BigDecimal unitsOut = ZERO;
    BigDecimal valueOut = ZERO;
    BigDecimal unitsShort = ZERO;

    Worth(Instant time) {
        this.time = time;
    }

    void took(BigDecimal units, BigDecimal cost) {
        value = value.subtract(cost);
        unitsOut = unitsOut.add(units);
        valueOut = valueOut.add(cost);
    }
}
