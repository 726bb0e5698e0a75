package flux.protocol.operations;

import static java.math.BigDecimal.ZERO;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.cards.CardKey;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code amount} is what the shop keeps; for cash, {@code tendered} less the amount is the change. {@code way} tells one
 * kind of {@code other} from another: it is the name of one of the shop's own ways to pay, or one that the server gives.
 *
 * @param giftCard the code of a gift card, or its {@link CardKey}. A refund to a new code issues store credit.
 * @param cardId names the card in a stored sale, and in a refund to a card that paid it. It cannot spend.
 * @param points how many of the customer's points the amount stands for
 */
public record Payment(
        PaymentMethod method,
        BigDecimal amount,
        @Nullable BigDecimal tendered,
        @Nullable String reference,
        @Nullable String way,
        @Nullable String giftCard,
        @Nullable UUID cardId,
        @Nullable Integer points) {
    /** The way that the server gives to the part of a bill which returned goods paid for. */
    public static final String EXCHANGE = "exchange";

    public static final String GIFT_CARD = "gift_card";
    public static final String POINTS = "points";

    public Payment {
        Require.amount("amount", amount);
        Require.amount("tendered", tendered);
        Require.that(tendered == null || tendered.compareTo(amount) >= 0, "tendered", "must cover the amount");
        Require.length("reference", reference, Limits.NAME_LENGTH);
        Require.code("way", way);
        Require.that(way == null || method == PaymentMethod.OTHER, "way", "goes only with the method other");
        CardKey.require("giftCard", giftCard);
        Require.between("points", points, 0, Integer.MAX_VALUE);
        var named = Stream.of(giftCard, cardId, points).filter(Objects::nonNull).count();
        Require.that(named <= 1, "giftCard", "goes with neither cardId nor points");
        Require.that(named == 0 || method == PaymentMethod.OTHER, "method", "must be other for a gift card or points");
    }

    public Payment(
            PaymentMethod method,
            BigDecimal amount,
            @Nullable BigDecimal tendered,
            @Nullable String reference,
            @Nullable String way) {
        this(method, amount, tendered, reference, way, null, null, null);
    }

    public Payment(PaymentMethod method, BigDecimal amount, @Nullable BigDecimal tendered, @Nullable String reference) {
        this(method, amount, tendered, reference, null);
    }

    public static Payment of(PaymentMethod method, BigDecimal amount) {
        return new Payment(method, amount, null, null);
    }

    /** Whether it moves a balance that the shop keeps, and no money. */
    public static boolean isStoredValue(@Nullable String way) {
        return GIFT_CARD.equals(way) || POINTS.equals(way);
    }

    public boolean namesStoredValue() {
        return giftCard != null || cardId != null || points != null;
    }

    /** As the books keep it: a card by its id and its ending, and cards and points under ways of their own. */
    public Payment asBooked() {
        if (giftCard != null) {
            var key = CardKey.of(giftCard);
            return new Payment(method, amount, null, key.ending(), GIFT_CARD, null, key.cardId(), null);
        }
        return namesStoredValue() && !EXCHANGE.equals(way)
                ? new Payment(
                        method, amount, null, reference, points == null ? GIFT_CARD : POINTS, null, cardId, points)
                : this;
    }

    public static BigDecimal sumBy(PaymentMethod method, List<Payment> payments) {
        return Money.sum(payments, payment -> payment.method == method ? payment.amount : ZERO);
    }
}
