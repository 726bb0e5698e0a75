package flux.protocol.operations;

import static java.math.BigDecimal.ZERO;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code amount} is what the shop keeps; for cash, {@code tendered} less the amount is the change. */
public record Payment(
        PaymentMethod method,
        BigDecimal amount,
        @Nullable BigDecimal tendered,
        @Nullable String reference) {
    public Payment {
        Require.amount("amount", amount);
        Require.amount("tendered", tendered);
        Require.that(tendered == null || tendered.compareTo(amount) >= 0, "tendered", "must cover the amount");
        Require.length("reference", reference, Limits.NAME_LENGTH);
    }

    public static Payment of(PaymentMethod method, BigDecimal amount) {
        return new Payment(method, amount, null, null);
    }

    public static BigDecimal sumBy(PaymentMethod method, List<Payment> payments) {
        return Money.sum(payments, payment -> payment.method == method ? payment.amount : ZERO);
    }
}
