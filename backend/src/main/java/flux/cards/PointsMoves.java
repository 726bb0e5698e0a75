package flux.cards;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.customers.AccountBook;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Flags;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What one document does to a customer's points, which stay with the branch as their balance does. */
public record PointsMoves(Books books, Operation<?> operation, UUID customerId, String customerName) {
    /** Whole points only: what is left over earns nothing. */
    public static BigDecimal earnedBy(BigDecimal spend, @Nullable BigDecimal spendPerPoint) {
        return spendPerPoint == null ? ZERO : spend.max(ZERO).divide(spendPerPoint, 0, RoundingMode.DOWN);
    }

    public void judgePaying(List<Payment> payments, Findings findings) {
        var points = pointsIn(payments);
        var amount = Money.sum(inPoints(payments), Payment::amount);
        if (points.signum() > 0 && points.compareTo(account().balance) > 0) {
            findings.needsReview(ReasonCode.POINTS_OVER_BALANCE.with(customerName));
        }
        var worth = points.multiply(requireNonNullElse(books.branch().policy().pointValue(), ZERO));
        if (amount.compareTo(worth) > 0) {
            findings.needsReview(ReasonCode.POINTS_WORTH_LESS.with(points, amount));
        }
    }

    public void spend(List<Payment> payments, String number) {
        enter(CardEntryKind.SPENT, pointsIn(payments).negate(), number);
    }

    public void refund(List<Payment> payments, String number) {
        enter(CardEntryKind.REFUNDED, pointsIn(payments), number);
    }

    /** Below zero, the points of goods that came back. They go even if they have been spent. */
    public void earn(BigDecimal points, String number, Flags flags) {
        enter(CardEntryKind.EARNED, points, number);
        if (points.signum() < 0
                && account().balance.signum() < 0
                && !operation.submission().honoured()) {
            flags.flag(ReasonCode.POINTS_ALREADY_SPENT.with(customerName));
        }
    }

    /** An erased customer's points were written off, and so is whatever a late sale or a refund does to them. */
    private void enter(CardEntryKind kind, BigDecimal points, String number) {
        if (points.signum() == 0) {
            return;
        }
        var book = CardBook.of(books);
        book.enter(account(), kind, points, operation, number);
        if (AccountBook.of(books).isErased(customerId)) {
            book.enter(account(), CardEntryKind.ADJUSTED, points.negate(), operation, number);
        }
    }

    private StoredCard account() {
        return CardBook.of(books).pointsOf(customerId);
    }

    private static BigDecimal pointsIn(List<Payment> payments) {
        return Money.sum(inPoints(payments), paid -> BigDecimal.valueOf(requireNonNull(paid.points())));
    }

    private static List<Payment> inPoints(List<Payment> payments) {
        return payments.stream()
                .filter(paid -> Payment.POINTS.equals(paid.asBooked().way()))
                .toList();
    }
}
