package flux.sales.refunds;

import static java.math.BigDecimal.ZERO;

import flux.cards.CardBook;
import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.results.ReasonCode;
import flux.sales.InKind;
import flux.sales.PostedSale;
import flux.sync.Books;
import flux.sync.Findings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * What a gift card or points paid for goes back to a card or to the points, or a return would turn them into money. Money
 * may become store credit, and so may what a card paid, since a spent card is often thrown away.
 */
record InKindRule(Books books, PostedSale sale, List<Payment> refund) {
    /** {@code paidGoodsKept} is what the customer will still have, and has paid for, after this refund. */
    void judge(BigDecimal paidGoodsKept, Findings findings) {
        var payingCards = sale.payments.stream()
                .map(Payment::cardId)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        for (var back : refund) {
            Require.that(
                    back.cardId() == null || payingCards.contains(back.cardId()),
                    "cardId",
                    "must be a card that paid the sale");
            Require.that(
                    back.points() == null || sale.row.customerId() != null,
                    "payments",
                    "can go to points only if the sale had a customer");
        }
        if (givesMorePoints() || leavesTooMuch(paidGoodsKept.max(ZERO)) || passesByAnOverdrawnCard(payingCards)) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.REFUND_NOT_AS_PAID.with());
        }
    }

    private boolean givesMorePoints() {
        var back = InKind.of(refund);
        var left = sale.inKind();
        return back.inPoints().compareTo(left.inPoints().max(ZERO)) > 0
                || back.points().compareTo(BigDecimal.valueOf(left.pointsFor(back.inPoints()))) > 0;
    }

    /** Whatever has not gone back must still be covered by goods that are kept. */
    private boolean leavesTooMuch(BigDecimal kept) {
        var back = InKind.of(refund);
        var left = sale.inKind().minus(back);
        var notInPoints = Money.sum(refund, Payment::amount).subtract(back.inPoints());
        var inMoney = notInPoints.subtract(back.onCards());
        return (notInPoints.signum() > 0 && left.inPoints().compareTo(kept) > 0)
                || (inMoney.signum() > 0 && left.amount().compareTo(kept) > 0);
    }

    /** An overspend that was approved is not money that came in. */
    private boolean passesByAnOverdrawnCard(Set<UUID> payingCards) {
        return !payingCards.isEmpty()
                && refund.stream()
                        .map(Payment::asBooked)
                        .anyMatch(back -> back.cardId() != null && !payingCards.contains(back.cardId()))
                && payingCards.stream().anyMatch(CardBook.of(books)::isOverdrawn);
    }
}
