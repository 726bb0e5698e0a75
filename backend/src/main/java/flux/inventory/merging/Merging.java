package flux.inventory.merging;

import flux.catalogue.ItemPair;
import flux.inventory.documents.StockLimit;
import flux.inventory.ledger.ShelfMerge;
import flux.inventory.orders.OrderBook;
import flux.offers.MergedOffers;
import flux.platform.Person;
import flux.platform.Problem;
import flux.protocol.access.Role;
import flux.protocol.changes.Item;
import flux.protocol.policy.DiscountPolicy;
import flux.sync.Books;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Merges two items of one branch: in the catalogue, and on the shelf. */
public record Merging(Books books, ItemPair pair, Person by) {
    /** Why a manager's merge is the Owner's to make. */
    public enum MergeLimit {
        PRICE,
        VALUE
    }

    /** {@code passes} is the limit that the merge goes past for whoever makes it. */
    record Merged(Item item, @Nullable MergeLimit passes) {}

    Merged run() {
        var item = pair.merge(books.transaction(), by);
        requireSoundValues();
        new MergedOffers(pair).follow(books.transaction(), by);
        OrderBook.of(books).recountOpenOrders();
        var atStake = ShelfMerge.join(books, pair.kept().id(), pair.gone().id());
        if (by.role() == Role.SUPER_ADMIN) {
            return new Merged(item, null);
        }
        if (pricesAreFarApart()) {
            return new Merged(item, MergeLimit.PRICE);
        }
        return new Merged(item, StockLimit.admits(books, atStake) ? null : MergeLimit.VALUE);
    }

    /** A merge values both from their beginning, which would mend what only the Owner may choose to mend. */
    private void requireSoundValues() {
        var sql = "select id from stock_levels where location_id = :branch and id in (?, ?) and misvalued is not null";
        if (books.transaction()
                .find(UUID.class, sql, pair.kept().id(), pair.gone().id())
                .isPresent()) {
            throw Problem.conflict(
                    "item_misvalued",
                    "itemId",
                    "Version 1.0.0 misvalued one of these items. The Owner must mend that first.");
        }
    }

    /** Either way round, since the last price of the one that goes is honoured for a while. No price is any price. */
    private boolean pricesAreFarApart() {
        var one = pair.kept().price();
        var other = pair.gone().price();
        if (one == null || other == null) {
            return one != null || other != null;
        }
        var asADiscount = new DiscountPolicy.Line(BigDecimal.ONE, one.max(other), one.min(other), null);
        return DiscountPolicy.needs(books.branch().policy(), List.of(asADiscount), null) == Role.SUPER_ADMIN;
    }
}
