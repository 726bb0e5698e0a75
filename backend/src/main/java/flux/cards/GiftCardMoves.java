package flux.cards;

import static java.util.Objects.requireNonNull;

import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.cards.CardAmount;
import flux.protocol.cards.CardKey;
import flux.protocol.operations.Payment;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posted;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What one document does to gift cards: judged as it is named, and entered once the document is posted. */
public final class GiftCardMoves {
    private record Move(UUID cardId, @Nullable String ending, CardEntryKind kind, BigDecimal amount) {}

    private final Books books;
    private final CardBook book;
    private final Operation<?> operation;
    private final Findings findings;
    private final List<Move> moves = new ArrayList<>();
    private final Map<StoredCard, BigDecimal> balancesAfter = new HashMap<>();

    public GiftCardMoves(Books books, Operation<?> operation, Findings findings) {
        this.books = books;
        this.book = CardBook.of(books);
        this.operation = operation;
        this.findings = findings;
    }

    public GiftCardMoves sell(List<CardAmount> cards) {
        cards.forEach(card -> add(new Move(card.cardId(), card.ending(), CardEntryKind.SOLD, card.amount())));
        return this;
    }

    public GiftCardMoves refundTo(List<Payment> payments) {
        for (var paid : onCards(payments)) {
            var booked = paid.asBooked();
            var ending = paid.giftCard() == null ? null : booked.reference();
            add(new Move(requireNonNull(booked.cardId()), ending, CardEntryKind.REFUNDED, paid.amount()));
        }
        return this;
    }

    /** An overspend is held whoever made it: nobody at the counter chose it, so somebody has to see it. */
    public GiftCardMoves payWith(List<Payment> payments) {
        for (var paid : onCards(payments)) {
            Require.that(paid.giftCard() != null, "giftCard", "is needed to pay with a card");
            var key = CardKey.of(requireNonNull(paid.giftCard()));
            var card = note(new Move(
                    key.cardId(),
                    key.ending(),
                    CardEntryKind.SPENT,
                    paid.amount().negate()));
            if (card.isPresent()) {
                judgeSpending(card.get());
            } else if (!operation.submission().honoured()) {
                findings.blockedUntil(key.cardId(), ReasonCode.UNKNOWN_CARD.with());
            }
        }
        return this;
    }

    /** Undoes the sale of these cards. */
    public GiftCardMoves takeBack(List<CardAmount> cards) {
        for (var sold : cards) {
            note(new Move(
                            sold.cardId(),
                            null,
                            CardEntryKind.TAKEN_BACK,
                            sold.amount().negate()))
                    .filter(this::endsBelowZero)
                    .ifPresent(
                            card -> findings.needs(Role.SUPER_ADMIN, ReasonCode.CARD_PARTLY_SPENT.with(card.ending)));
        }
        return this;
    }

    public void post(String number, Posted posted) {
        var named = new ArrayList<StoredCard>();
        for (var move : moves) {
            var homeId = book.find(move.cardId())
                    .map(card -> card.homeId)
                    .orElseGet(() -> Homes.of(books, operation, move.cardId()));
            var card = book.findOrIssue(move.cardId(), move.ending(), homeId, posted);
            var heir = book.heirOf(card);
            if (move.amount().signum() > 0) {
                heir.renewUntil(lastDay());
            }
            book.enter(heir, move.kind(), move.amount(), operation, number);
            named.add(card);
        }
        Homes.remember(books, named, posted);
    }

    /** The customer has parted with their money or their goods, so even a stopped card takes it. */
    private void add(Move move) {
        note(move)
                .filter(card -> card.stopped)
                .ifPresent(card -> findings.flag(ReasonCode.CARD_STOPPED.with(card.ending)));
    }

    private Optional<StoredCard> note(Move move) {
        books.money().exact("amount", move.amount());
        moves.add(move);
        var card = book.findLocked(move.cardId());
        card.map(book::heirOf)
                .ifPresent(heir -> balancesAfter.put(
                        heir, balancesAfter.getOrDefault(heir, heir.balance).add(move.amount())));
        return card;
    }

    private void judgeSpending(StoredCard card) {
        if (card.stopped) {
            findings.needsReview(ReasonCode.CARD_STOPPED.with(card.ending));
        }
        if (endsBelowZero(card)) {
            findings.needsReview(ReasonCode.CARD_OVER_BALANCE.with(card.ending));
        }
        if (card.isExpiredOn(books.branch().businessDay(operation.plausibleTime()))) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.CARD_EXPIRED.with(card.ending));
        } else if (card.isExpiredOn(books.branch().businessDay(operation.receivedAt()))) {
            findings.flag(ReasonCode.CARD_EXPIRED.with(card.ending));
        }
    }

    private boolean endsBelowZero(StoredCard card) {
        return requireNonNull(balancesAfter.get(book.heirOf(card))).signum() < 0;
    }

    private @Nullable LocalDate lastDay() {
        var months = books.branch().policy().giftCardMonths();
        return months == null
                ? null
                : books.branch().businessDay(operation.plausibleTime()).plusMonths(months);
    }

    private static List<Payment> onCards(List<Payment> payments) {
        return payments.stream()
                .filter(paid -> Payment.GIFT_CARD.equals(paid.asBooked().way()))
                .toList();
    }
}
