package flux.imports.deliveries;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.imports.columns.ImportWarning;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A supplier's file as it stands, before anything in it is looked up. Text that it lacks is empty.
 *
 * @param charges and {@code allowances} are those of the whole document
 * @param net its own total before tax, if it gives one
 */
record StatedDelivery(
        String invoiceNo,
        List<String> sellerNames,
        String currency,
        @Nullable LocalDate dueOn,
        List<StatedLine> lines,
        BigDecimal charges,
        BigDecimal allowances,
        @Nullable BigDecimal net,
        @Nullable BigDecimal tax,
        List<ImportWarning> warnings) {

    BigDecimal sumOfParts() {
        return Money.sum(lines, line -> requireNonNullElse(line.amount(), ZERO))
                .add(charges)
                .subtract(allowances);
    }
}
