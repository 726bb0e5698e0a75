package flux.cards;

import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.cards.CardKey;
import flux.protocol.operations.CardStop;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posted;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Whatever arrives for a replaced card afterwards lands on its replacement, so the order of arrival makes no difference. */
@Singleton
class CardStopHandler implements Handler<CardStop> {
    private record Details(
            String reason, BigDecimal balance, @Nullable String replacement) {}

    @Override
    public Class<CardStop> body() {
        return CardStop.class;
    }

    @Override
    public void prepare(Books books, Operation<CardStop> operation) {
        var stop = operation.body();
        CardBook.of(books).want(stop.cardId());
        if (stop.replacement() != null) {
            CardBook.of(books).want(CardKey.of(stop.replacement()).cardId());
        }
    }

    @Override
    public Posting judge(Books books, Operation<CardStop> operation, Findings findings) {
        var stop = operation.body();
        var book = CardBook.of(books);
        var key = stop.replacement() == null ? null : CardKey.of(stop.replacement());
        OwnCard.require(books, operation, stop.cardId(), findings);
        if (key != null) {
            judgeReplacing(book, operation, key, findings);
        }
        return posted -> {
            var card = book.findOrIssue(stop.cardId(), null, books.branch().id(), posted);
            posted.label(card.ending);
            posted.describe(new Details(stop.reason(), card.balance, key == null ? null : key.ending()));
            card.stopped = true;
            if (key != null) {
                replace(
                        book,
                        operation,
                        card,
                        book.findOrIssue(key.cardId(), key.ending(), card.homeId, posted),
                        posted);
            }
        };
    }

    private static void judgeReplacing(CardBook book, Operation<CardStop> operation, CardKey key, Findings findings) {
        var cardId = operation.body().cardId();
        Require.that(!key.cardId().equals(cardId), "replacement", "must be another card");
        book.find(cardId)
                .filter(card -> card.replacedBy != null)
                .ifPresent(card -> findings.blocked(ReasonCode.CARD_ALREADY_REPLACED.with(card.ending)));
        // After a restore, what was spent from the replacement may have come back first.
        book.findLocked(key.cardId())
                .filter(taken -> !operation.submission().honoured()
                        || book.heirOf(taken).id.equals(cardId))
                .ifPresent(taken -> findings.blocked(ReasonCode.CARD_CODE_IN_USE.with(key.ending())));
    }

    /** Nobody has to show the lost card, so the Owner is told when a manager moves its money. */
    private static void replace(
            CardBook book, Operation<CardStop> operation, StoredCard lost, StoredCard replacement, Posted posted) {
        var balance = lost.balance;
        var heir = book.heirOf(replacement);
        heir.renewUntil(lost.expiresOn);
        book.enter(
                lost,
                CardEntryKind.REPLACED,
                balance.negate(),
                operation,
                operation.body().reason());
        book.enter(
                heir,
                CardEntryKind.REPLACED,
                balance,
                operation,
                operation.body().reason());
        lost.replacedBy = replacement.id;
        if (operation.actor().role() != Role.SUPER_ADMIN && balance.signum() > 0) {
            posted.flag(ReasonCode.CARD_REPLACED.with(balance, lost.ending));
        }
    }
}
