package flux.cards;

import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import java.util.UUID;

/** Only the branch that issued a card may stop it or change its balance. */
final class OwnCard {
    private OwnCard() {}

    /** A card that is not known yet is waited for, unless this was applied before a restore. */
    static void require(Books books, Operation<?> operation, UUID cardId, Findings findings) {
        var card = CardBook.of(books).find(cardId).orElse(null);
        if (operation.submission().honoured()) {
            CardBook.of(books).findLocked(cardId);
        } else if (card == null) {
            findings.blockedUntil(cardId, ReasonCode.UNKNOWN_CARD.with());
        } else if (!card.homeId.equals(books.branch().id())) {
            findings.rejected(ReasonCode.CARD_OF_OTHER_BRANCH.with(card.ending));
        }
    }
}
