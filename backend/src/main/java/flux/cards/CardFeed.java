package flux.cards;

import flux.platform.feed.Feed;
import flux.protocol.changes.Card;
import flux.protocol.changes.ChangeKind;
import jakarta.enterprise.inject.Produces;

class CardFeed {
    /** A new till needs no word of cards that are empty. */
    @Produces
    static Feed feed() {
        var query = "select * from cards where location_id = :branch and (balance <> 0 or not ?)";
        return new Feed(ChangeKind.CARD, window -> window.rows(Card.class, query, window.isFirst()));
    }
}
