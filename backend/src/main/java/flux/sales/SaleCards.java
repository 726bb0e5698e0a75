package flux.sales;

import static java.util.Objects.requireNonNullElse;

import flux.cards.CardBook;
import flux.cards.GiftCardMoves;
import flux.cards.PointsMoves;
import flux.protocol.access.Role;
import flux.protocol.cards.CardAmount;
import flux.protocol.changes.Customer;
import flux.protocol.operations.SalePost;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posted;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The gift cards that a sale sells or is paid with, and the points that it spends and earns. */
final class SaleCards {
    private final Books books;
    private final Operation<SalePost> operation;
    private final GiftCardMoves moves;

    private SaleCards(Books books, Operation<SalePost> operation, GiftCardMoves moves) {
        this.books = books;
        this.operation = operation;
        this.moves = moves;
    }

    static void prepare(Books books, SalePost sale) {
        var cards = CardBook.of(books);
        cards.want(sale.paid());
        sale.cardsSold().forEach(card -> cards.want(card.cardId()));
        cards.wantPointsOf(sale.customerId());
    }

    /** {@code paid} is what the payments come to, less cash rounding. */
    static SaleCards judge(
            Books books,
            Operation<SalePost> operation,
            @Nullable Customer customer,
            BigDecimal paid,
            Findings findings) {
        var sale = operation.body();
        var cardsSold = sale.cardsSold();
        // A card is as good as money, so it may come neither from points, nor from another card, nor from a shortfall.
        var inMoney = paid.subtract(InKind.of(sale.paid()).amount());
        if (!cardsSold.isEmpty() && inMoney.compareTo(CardAmount.sumOf(cardsSold)) < 0) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.CARD_NOT_PAID_FOR.with());
        }
        if (customer != null) {
            new PointsMoves(books, operation, customer.id(), customer.name()).judgePaying(sale.paid(), findings);
        } else if (InKind.of(sale.paid()).inPoints().signum() > 0) {
            findings.blocked(ReasonCode.UNKNOWN_CUSTOMER.with(requireNonNullElse(sale.customerName(), "?")));
        }
        return new SaleCards(
                books,
                operation,
                new GiftCardMoves(books, operation, findings)
                        .payWith(sale.paid())
                        .sell(cardsSold));
    }

    void post(PostedSale sale, Posted posted) {
        var number = sale.row.number();
        moves.post(number, posted);
        sale.points(books, operation).ifPresent(points -> {
            points.spend(sale.payments, number);
            points.earn(sale.pointsKept(), number, posted);
        });
    }
}
