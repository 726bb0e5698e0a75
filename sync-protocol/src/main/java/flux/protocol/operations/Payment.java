package flux.protocol.operations;

import static java.math.BigDecimal.ZERO;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code amount} is what the shop keeps; for cash, {@code tendered} less the amount is the change. {@code way} tells one
 * kind of {@code other} from another: it is the name of one of the shop's own ways to pay, or {@link #EXCHANGE}.
 */
public record Payment(
        PaymentMethod method,
        BigDecimal amount,
        @Nullable BigDecimal tendered,
        @Nullable String reference,
        @Nullable String way) {
    /** The way that the server gives to the part of a bill which returned goods paid for. */
    public static final String EXCHANGE = "exchange";

    public Payment {
        Require.amount("amount", amount);
        Require.amount("tendered", tendered);
        Require.that(tendered == null || tendered.compareTo(amount) >= 0, "tendered", "must cover the amount");
        Require.length("reference", reference, Limits.NAME_LENGTH);
        Require.code("way", way);
        Require.that(way == null || method == PaymentMethod.OTHER, "way", "goes only with the method other");
    }

    public Payment(PaymentMethod method, BigDecimal amount, @Nullable BigDecimal tendered, @Nullable String reference) {
        this(method, amount, tendered, reference, null);
    }

    public static Payment of(PaymentMethod method, BigDecimal amount) {
        return new Payment(method, amount, null, null);
    }

    public static BigDecimal sumBy(PaymentMethod method, List<Payment> payments) {
        return Money.sum(payments, payment -> payment.method == method ? payment.amount : ZERO);
    }
}
