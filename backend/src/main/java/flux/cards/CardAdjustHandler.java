package flux.cards;

import static java.util.Objects.requireNonNull;

import flux.customers.AccountBook;
import flux.protocol.access.Role;
import flux.protocol.cards.CardKey;
import flux.protocol.operations.CardAdjust;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Singleton
class CardAdjustHandler implements Handler<CardAdjust> {
    private record Details(
            String reason,
            BigDecimal amount,
            @Nullable LocalDate expiresOn,
            @Nullable UUID customerId) {}

    @Override
    public Class<CardAdjust> body() {
        return CardAdjust.class;
    }

    @Override
    public void prepare(Books books, Operation<CardAdjust> operation) {
        var adjust = operation.body();
        CardBook.of(books).want(cardIdOf(adjust));
        CardBook.of(books).wantPointsOf(adjust.customerId());
        AccountBook.of(books).want(adjust.customerId());
    }

    @Override
    public Posting judge(Books books, Operation<CardAdjust> operation, Findings findings) {
        var adjust = operation.body();
        // The Owner's name with no proof behind it is not the Owner, and a manager cannot vouch for it.
        findings.needs(Role.SUPER_ADMIN, ReasonCode.NEEDS_OWNER.with());
        var posting = adjust.customerId() == null
                ? judgeCard(books, operation, requireNonNull(cardIdOf(adjust)), findings)
                : judgePoints(books, operation, adjust.customerId(), findings);
        return posted -> {
            posting.post(posted);
            posted.describe(new Details(adjust.reason(), adjust.amount(), adjust.expiresOn(), adjust.customerId()));
        };
    }

    private static Posting judgeCard(Books books, Operation<CardAdjust> operation, UUID cardId, Findings findings) {
        var adjust = operation.body();
        var book = CardBook.of(books);
        findings.amount(books.money().exact("amount", adjust.amount()));
        var ending =
                adjust.giftCard() == null ? null : CardKey.of(adjust.giftCard()).ending();
        boolean opens = ending != null
                && adjust.amount().signum() > 0
                && book.find(cardId).isEmpty();
        if (!opens) {
            OwnCard.require(books, operation, cardId, findings);
        }
        return posted -> {
            var card =
                    book.heirOf(book.findOrIssue(cardId, ending, books.branch().id(), posted));
            if (adjust.expiresOn() != null) {
                card.expiresOn = adjust.expiresOn();
            }
            book.enter(
                    card,
                    opens ? CardEntryKind.OPENING : CardEntryKind.ADJUSTED,
                    adjust.amount(),
                    operation,
                    adjust.reason());
            posted.label(card.ending);
        };
    }

    private static Posting judgePoints(
            Books books, Operation<CardAdjust> operation, UUID customerId, Findings findings) {
        var adjust = operation.body();
        var book = CardBook.of(books);
        AccountBook.of(books).require(customerId, null, findings);
        return posted -> book.enter(
                book.pointsOf(customerId), CardEntryKind.ADJUSTED, adjust.amount(), operation, adjust.reason());
    }

    private static @Nullable UUID cardIdOf(CardAdjust adjust) {
        return adjust.giftCard() == null
                ? adjust.cardId()
                : CardKey.of(adjust.giftCard()).cardId();
    }
}
