package flux.cards;

import static java.util.Objects.requireNonNullElse;

import flux.sync.Books;
import flux.sync.Operation;
import flux.sync.Posted;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * After a restore, what was done with another branch's card may come back before that card's sale. So an operation's seal
 * remembers where its cards belong, and whichever comes first issues the card there.
 */
final class Homes {
    private Homes() {}

    static void remember(Books books, List<StoredCard> cards, Posted posted) {
        var memo = cards.stream()
                .filter(card -> !card.homeId.equals(books.branch().id()))
                .map(card -> card.id + "=" + card.homeId)
                .distinct()
                .collect(Collectors.joining(","));
        if (!memo.isEmpty()) {
            posted.remember(memo);
        }
    }

    /** Where a card that is not in the books is to be issued. */
    static UUID of(Books books, Operation<?> operation, UUID cardId) {
        var prefix = cardId + "=";
        var homeId = Stream.of(
                        requireNonNullElse(operation.submission().memo(), "").split(",", -1))
                .filter(pair -> pair.startsWith(prefix))
                .map(pair -> UUID.fromString(pair.substring(prefix.length())))
                .findFirst()
                // The restore may have lost that branch too.
                .flatMap(id -> books.transaction().find(UUID.class, "select id from branch_names where id = ?", id))
                .orElse(books.branch().id());
        books.requireLockOf(homeId);
        return homeId;
    }
}
