package flux.sales.traces;

import flux.protocol.operations.ReceiptReprint;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The receipt is not looked up: its sale may be held, or still on another till. */
@Singleton
class ReceiptReprintHandler implements Handler<ReceiptReprint> {

    private record Details(Instant occurredAt, @Nullable BigDecimal total) {}

    @Override
    public Class<ReceiptReprint> body() {
        return ReceiptReprint.class;
    }

    @Override
    public Posting judge(Books books, Operation<ReceiptReprint> operation, Findings findings) {
        var reprint = operation.body();
        return posted -> {
            TraceBook.of(books)
                    .add(
                            operation,
                            new TraceBook.Trace(TraceKind.REPRINT, reprint.number(), reprint.total(), null, null));
            posted.label(reprint.number());
            posted.describe(new Details(operation.occurredAt(), reprint.total()));
        };
    }
}
