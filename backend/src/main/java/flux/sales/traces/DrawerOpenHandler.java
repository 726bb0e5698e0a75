package flux.sales.traces;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.access.Role;
import flux.protocol.operations.DrawerOpen;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import jakarta.inject.Singleton;
import java.time.Instant;

@Singleton
class DrawerOpenHandler implements Handler<DrawerOpen> {

    private record Details(Instant occurredAt) {}

    @Override
    public Class<DrawerOpen> body() {
        return DrawerOpen.class;
    }

    @Override
    public Posting judge(Books books, Operation<DrawerOpen> operation, Findings findings) {
        if (requireNonNullElse(books.branch().policy().drawerNeedsManager(), false)) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.DRAWER_NEEDS_MANAGER.with());
        }
        return posted -> {
            trace(books, operation);
            posted.label(operation.body().reason());
            posted.describe(new Details(operation.occurredAt()));
        };
    }

    /** Saying no does not shut the drawer. Only an opening that may be somebody else's is left off its actor's record. */
    @Override
    public void decline(Books books, Operation<DrawerOpen> operation, Takings takings, Aftermath aftermath) {
        if (operation.submission().doubts().isEmpty()) {
            trace(books, operation);
        }
    }

    private static void trace(Books books, Operation<DrawerOpen> operation) {
        var opening = operation.body();
        TraceBook.of(books)
                .add(
                        operation,
                        new TraceBook.Trace(
                                TraceKind.DRAWER_OPENING, opening.reason(), null, null, opening.countedShiftId()));
    }
}
