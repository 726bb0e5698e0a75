package flux.shifts;

import flux.protocol.operations.ShiftOpen;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class ShiftOpenHandler implements Handler<ShiftOpen> {
    @Override
    public Class<ShiftOpen> body() {
        return ShiftOpen.class;
    }

    @Override
    public Posting judge(Books books, Operation<ShiftOpen> operation, Findings findings) {
        var openingFloat = books.money().exact("openingFloat", operation.body().openingFloat());
        return posted -> DrawerBook.of(books)
                .save(new ShiftRow(
                        operation.id(),
                        operation.tillId(),
                        openingFloat,
                        operation.occurredAt(),
                        operation.actor().id(),
                        operation.actor().name(),
                        books.branch().businessDay(operation.occurredAt()),
                        null,
                        null,
                        null,
                        null,
                        false,
                        books.version()));
    }
}
