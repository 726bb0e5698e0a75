package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was rung up on one bill and then taken off it. {@code cleared} says that nothing was left to sell, and
 * {@code payments} are the parts that had been taken and were given up. It moves neither stock nor money.
 */
public record BillDiscard(
        List<BillLine> lines,
        @Nullable Boolean cleared,
        @Nullable List<Payment> payments) implements Body {

    public BillDiscard {
        Require.that(!lines.isEmpty() || (payments != null && !payments.isEmpty()), "lines", "must not be empty");
        Require.size("lines", lines, Limits.LINES_PER_DOCUMENT);
        Require.size("payments", payments, Limits.PAYMENTS_PER_DOCUMENT);
    }

    public List<Payment> paid() {
        return payments == null ? List.of() : payments;
    }
}
