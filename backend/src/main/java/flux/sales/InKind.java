package flux.sales;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The part of some payments that gift cards and points stand for, goods swapped for such goods included. */
public record InKind(BigDecimal onCards, BigDecimal inPoints, BigDecimal points) {
    public static InKind of(List<Payment> payments) {
        var booked = payments.stream().map(Payment::asBooked).toList();
        return new InKind(
                Money.sum(booked, paid -> paid.cardId() == null ? ZERO : paid.amount()),
                Money.sum(booked, paid -> paid.points() == null ? ZERO : paid.amount()),
                Money.sum(booked, paid -> BigDecimal.valueOf(requireNonNullElse(paid.points(), 0))));
    }

    public InKind minus(InKind other) {
        return new InKind(
                onCards.subtract(other.onCards), inPoints.subtract(other.inPoints), points.subtract(other.points));
    }

    public BigDecimal amount() {
        return onCards.add(inPoints);
    }

    /** The points that this much of their amount stands for, rounded up. */
    public int pointsFor(BigDecimal part) {
        if (inPoints.signum() <= 0) {
            return 0;
        }
        var share = points.multiply(part.min(inPoints)).divide(inPoints, 0, RoundingMode.UP);
        return share.max(ZERO).min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValueExact();
    }
}
