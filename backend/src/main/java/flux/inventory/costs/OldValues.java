package flux.inventory.costs;

import flux.inventory.ledger.Effect;
import flux.inventory.ledger.StockBook;
import flux.inventory.ledger.Undoing;
import flux.platform.Ids;
import flux.protocol.access.Role;
import flux.protocol.operations.CostMend;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Errand;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the items that version 1.0.0 misvalued, and mends them when the Owner says so. Both go a few items at a time. */
@Singleton
class OldValues implements Handler<CostMend> {
    private static final String MEND = "mend_value";

    @Override
    public Class<CostMend> body() {
        return CostMend.class;
    }

    @Override
    public Posting judge(Books books, Operation<CostMend> operation, Findings findings) {
        findings.needs(Role.SUPER_ADMIN, ReasonCode.NEEDS_OWNER.with());
        return posted -> books.transaction()
                .list(UUID.class, "select id from stock_levels where location_id = :branch and misvalued is not null")
                .forEach(itemId -> books.errands().leave(MEND, itemId));
    }

    /** The upgrade leaves one of these for each item that has a cost. */
    @Produces
    static Errand check() {
        return new Errand("check_value", (books, itemIds) -> {
            itemIds.forEach(StockBook.of(books)::want);
            for (var effect : StockBook.of(books).tryOut(Ids.FIRST, stock -> Undoing.mendOldValues(stock, itemIds))) {
                if (effect.shows(books.money())) {
                    note(books, List.of(effect.itemId()), effect.figures());
                }
            }
        });
    }

    @Produces
    static Errand mend() {
        return new Errand(MEND, (books, itemIds) -> {
            itemIds.forEach(StockBook.of(books)::want);
            Undoing.mendOldValues(StockBook.of(books), itemIds);
            note(books, itemIds, null);
        });
    }

    private static void note(Books books, Collection<UUID> itemIds, Effect.@Nullable Figures wrongBy) {
        books.transaction()
                .execute(
                        "update stock_levels set misvalued = ? where location_id = :branch and id = any(?)",
                        wrongBy,
                        itemIds);
    }
}
