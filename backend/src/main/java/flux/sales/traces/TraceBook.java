package flux.sales.traces;

import flux.platform.db.Table;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The traces of one push. They only ever grow, and nothing in the books depends on them. */
final class TraceBook implements Book {

    record Trace(
            TraceKind kind,
            String description,
            @Nullable BigDecimal amount,
            @Nullable BigDecimal paid,
            @Nullable UUID countedShiftId) {}

    private record Row(
            UUID id,
            TraceKind kind,
            String description,
            @Nullable BigDecimal amount,
            @Nullable BigDecimal paid,
            @Nullable UUID countedShiftId,
            UUID actorId,
            String actorName,
            @Nullable UUID tillId,
            Instant occurredAt,
            LocalDate businessDay) {}

    private static final Table<Row> TRACES = new Table<>("traces", Row.class);

    private final Books books;
    private final List<Row> rows = new ArrayList<>();

    private TraceBook(Books books) {
        this.books = books;
    }

    static TraceBook of(Books books) {
        return books.book(TraceBook.class, TraceBook::new);
    }

    /** A clock that runs ahead must not carry a trace out of the reports' sight. */
    void add(Operation<?> operation, Trace trace) {
        var time = operation.plausibleTime();
        rows.add(new Row(
                operation.id(),
                trace.kind(),
                trace.description(),
                trace.amount(),
                trace.paid(),
                trace.countedShiftId(),
                operation.actor().id(),
                operation.actor().name(),
                operation.tillId(),
                time,
                books.branch().businessDay(time)));
    }

    @Override
    public void write() {
        TRACES.insert(books.transaction(), rows);
    }
}
