package flux.sync;

import static java.math.BigDecimal.ZERO;

import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The money of an operation: its total, and what went into a drawer (positive) or came out of it. */
public record Takings(@Nullable BigDecimal total, @Nullable UUID shiftId, List<Tender> tenders) {
    static final Takings NONE = new Takings(null, null, List.of());

    public record Tender(
            PaymentMethod method,
            BigDecimal amount,
            @Nullable BigDecimal tendered,
            @Nullable String reference,
            @Nullable String way,
            @Nullable UUID cardId,
            @Nullable Integer points) {
        public Tender(
                PaymentMethod method,
                BigDecimal amount,
                @Nullable BigDecimal tendered,
                @Nullable String reference,
                @Nullable String way) {
            this(method, amount, tendered, reference, way, null, null);
        }

        static Tender of(Payment given) {
            var paid = given.asBooked();
            return new Tender(
                    paid.method(),
                    paid.amount(),
                    paid.tendered(),
                    paid.reference(),
                    paid.way(),
                    paid.cardId(),
                    paid.points());
        }

        /** Credit, gift cards and points move only in the books. */
        public boolean changesHands() {
            return method != PaymentMethod.CREDIT && !Payment.isStoredValue(way);
        }

        Tender reversed() {
            return new Tender(method, amount.negate(), null, reference, way, cardId, points);
        }
    }

    public static Takings in(BigDecimal total, @Nullable UUID shiftId, List<Payment> payments) {
        return new Takings(total, shiftId, payments.stream().map(Tender::of).toList());
    }

    public BigDecimal money() {
        return Money.sum(tenders, tender -> tender.changesHands() ? tender.amount() : ZERO);
    }

    /** The same money going back out, of another shift if one is given. */
    public Takings reversed(@Nullable UUID otherShiftId) {
        var out = tenders.stream().map(Tender::reversed);
        return new Takings(total, otherShiftId != null ? otherShiftId : shiftId, out.toList());
    }
}
