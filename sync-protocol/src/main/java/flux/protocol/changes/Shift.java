package flux.protocol.changes;

import flux.protocol.operations.Payment;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Tells a till what was done to its shift, perhaps from somewhere else.
 *
 * @param reversedPayments the payments on account that have been taken back out of it
 * @param supplierPayments what has left its drawer for suppliers; a reversal has a negative amount
 */
public record Shift(
        UUID id,
        @Nullable Instant closedAt,
        @Nullable List<Payment> reversedPayments,
        @Nullable List<PaidOut> supplierPayments) {
    public record PaidOut(UUID id, BigDecimal amount) {}

    public Shift(UUID id, @Nullable Instant closedAt) {
        this(id, closedAt, null, null);
    }
}
