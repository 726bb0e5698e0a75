package flux.sales.parked;

import flux.platform.db.Table;
import flux.protocol.operations.SalePark;
import flux.sync.Book;
import flux.sync.Books;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Bills that have been put aside. They are no part of any total. */
final class ParkedBillBook implements Book {
    private record Row(UUID id, Instant parkedAt, @Nullable SalePark bill, long version) {}

    private static final Table<Row> PARKED_BILLS = new Table<>("parked_bills", Row.class);

    private final Books books;
    private final Map<UUID, Row> changed = new HashMap<>();

    private ParkedBillBook(Books books) {
        this.books = books;
    }

    static ParkedBillBook of(Books books) {
        return books.book(ParkedBillBook.class, ParkedBillBook::new);
    }

    /** With no bill, the place is cleared. */
    void put(UUID id, Instant time, @Nullable SalePark bill) {
        changed.put(id, new Row(id, time, bill, books.version()));
    }

    @Override
    public void write() {
        PARKED_BILLS.upsert(books.transaction(), changed.values());
    }
}
