package flux.sales.refunds;

import static java.util.Objects.requireNonNull;

import flux.cards.GiftCardMoves;
import flux.protocol.InvalidField;
import flux.protocol.cards.CardAmount;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.sales.PostedSale;
import flux.sales.RefundRows;
import flux.sales.SalesBook;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posted;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a void or a return does to gift cards and points. */
final class RefundCards {
    private final Books books;
    private final Operation<?> operation;
    private final PostedSale sale;
    private final List<CardAmount> takenBack;
    private final List<Payment> payments;
    private final GiftCardMoves moves;

    /** {@code takenBack} comes off cards that the sale sold, and {@code payments} go to the customer. */
    RefundCards(
            Books books,
            Operation<?> operation,
            PostedSale sale,
            List<CardAmount> takenBack,
            List<Payment> payments,
            Findings findings) {
        this.books = books;
        this.operation = operation;
        this.sale = sale;
        this.takenBack = takenBack;
        this.payments = payments;
        this.moves =
                new GiftCardMoves(books, operation, findings).refundTo(payments).takeBack(takenBack);
    }

    /** The cards of a return as the sale has them, or nothing if more would come off one than the sale has left on it. */
    static Optional<List<CardAmount>> returnedOf(Money money, PostedSale sale, List<CardAmount> asked) {
        var amounts = new LinkedHashMap<UUID, BigDecimal>();
        asked.forEach(card -> amounts.merge(card.cardId(), money.exact("amount", card.amount()), BigDecimal::add));
        var cards = amounts.keySet().stream()
                .map(cardId -> sale.cardsSold().stream()
                        .filter(sold -> sold.cardId().equals(cardId))
                        .findFirst()
                        .orElseThrow(() -> new InvalidField("giftCards", "must be ones that the sale sold")))
                .map(sold -> new CardAmount(sold.cardId(), requireNonNull(amounts.get(sold.cardId())), sold.ending()))
                .toList();
        return cards.stream().allMatch(card -> card.amount().compareTo(sale.leftOn(card.cardId())) <= 0)
                ? Optional.of(cards)
                : Optional.empty();
    }

    BigDecimal total() {
        return books.money().round(CardAmount.sumOf(takenBack));
    }

    @Nullable
    List<CardAmount> takenBack() {
        return takenBack.isEmpty() ? null : takenBack;
    }

    /** Adds the refund to its sale, whose points then follow what is kept. */
    void post(RefundRows.RefundRow refund, List<RefundRows.RefundLineRow> lines, Posted posted) {
        var pointsBefore = sale.pointsKept();
        SalesBook.of(books).addRefund(sale, refund, lines, payments);
        moves.post(refund.number(), posted);
        sale.points(books, operation).ifPresent(points -> {
            points.refund(payments, refund.number());
            points.earn(sale.pointsKept().subtract(pointsBefore), refund.number(), posted);
        });
    }
}
