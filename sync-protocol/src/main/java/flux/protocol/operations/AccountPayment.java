package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money that a customer pays towards their balance. It settles the oldest invoice first. */
public record AccountPayment(
        UUID customerId,
        PaymentMethod method,
        BigDecimal amount,
        @Nullable String customerName,
        @Nullable UUID shiftId,
        @Nullable String number,
        @Nullable String way)
        implements Body {
    public AccountPayment {
        Require.that(method != PaymentMethod.CREDIT, "method", "must not be credit");
        Require.quantity("amount", amount);
        Require.note("customerName", customerName);
        Require.code("number", number);
        Require.code("way", way);
        Require.that(way == null || method == PaymentMethod.OTHER, "way", "goes only with the method other");
    }

    public AccountPayment(
            UUID customerId,
            PaymentMethod method,
            BigDecimal amount,
            @Nullable String customerName,
            @Nullable UUID shiftId,
            @Nullable String number) {
        this(customerId, method, amount, customerName, shiftId, number, null);
    }
}
