package flux.sales;

import flux.platform.db.Table;
import flux.protocol.operations.SalePark;
import flux.sync.Batch;
import flux.sync.Book;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Bills that have been put aside. They are no part of any total. */
final class ParkedBillBook implements Book {
    private record Row(UUID id, Instant parkedAt, @Nullable SalePark bill, long version) {}

    private static final Table<Row> PARKED_BILLS = new Table<>("parked_bills", Row.class);

    private final Batch batch;
    private final Map<UUID, Row> changed = new HashMap<>();

    private ParkedBillBook(Batch batch) {
        this.batch = batch;
    }

    static ParkedBillBook of(Batch batch) {
        return batch.book(ParkedBillBook.class, ParkedBillBook::new);
    }

    /** With no bill, the place is cleared. */
    void put(UUID id, Instant time, @Nullable SalePark bill) {
        changed.put(id, new Row(id, time, bill, batch.version()));
    }

    @Override
    public void write() {
        PARKED_BILLS.upsert(batch.transaction(), changed.values());
    }
}
