package flux.inventory.ledger;

import static java.util.Objects.requireNonNull;

import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.inventory.owed.PayableBook;
import flux.platform.db.Table;
import flux.sync.Books;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Writes a push's movements, the differences that they make to other lines, and each item's sums. */
public final class LedgerWriter {
    /** The errand that takes a dispatch's new value to its transfer. */
    public static final String REVALUE_TRANSFER = "revalue_transfer";

    private static final Table<Movement> MOVEMENTS = new Table<>("stock_movements", Movement.class);
    static final Table<Shelf.Row> LEVELS = new Table<>("stock_levels", Shelf.Row.class);
    private static final int ROWS_PER_INSERT = 10_000;

    private final Books books;
    private final List<Movement> unwritten;
    private int position;

    LedgerWriter(Books books, List<Movement> movements) {
        this.books = books;
        unwritten = new ArrayList<>(movements);
        position = movements.size();
    }

    void write(Rework rework, Collection<Shelf> shelves) {
        var mends = new ArrayList<Movement>();
        var payables = PayableBook.of(books);
        unwritten.forEach(payables::notice);
        rework.run(shelves, reworked -> {
            for (var difference : reworked.differences()) {
                var entry = difference.entry();
                mends.add(entry.first().mend(books.version(), position++, difference.amount(), entry.stated()));
                payables.notice(mends.get(mends.size() - 1));
                if (mends.size() == ROWS_PER_INSERT) {
                    MOVEMENTS.insert(books.transaction(), mends);
                    mends.clear();
                }
            }
            revalueTransfers(reworked);
            reworked.shelf().settle(reworked);
        });
        unwritten.addAll(mends);
        MOVEMENTS.insert(books.transaction(), unwritten);
        payables.followGoods();
        LEVELS.upsert(
                books.transaction(),
                shelves.stream()
                        .filter(Shelf::isChanged)
                        .map(shelf -> shelf.toRow(books.version()))
                        .toList());
    }

    /** A transfer also says whether its cost is known, and from where, which can change while its value does not. */
    private void revalueTransfers(Rework.Result reworked) {
        var before = reworked.shelf().stored();
        boolean knownAsBefore = before.costedAt() != null
                && reworked.costedAt() != null
                && Objects.equals(before.costVia(), reworked.costVia());
        var changed = knownAsBefore
                ? reworked.differences().stream().map(Valuation.Difference::entry)
                : reworked.entries().stream();
        changed.forEach(entry -> {
            if (entry.kind() == MovementKind.TRANSFER_OUT) {
                books.errands().leave(REVALUE_TRANSFER, entry.first().documentId());
            } else if (entry.kind() == MovementKind.TRANSFER_CANCEL) {
                books.errands()
                        .leave(REVALUE_TRANSFER, requireNonNull(entry.first().sourceId()));
            }
        });
    }
}
