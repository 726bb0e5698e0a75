package flux.inventory.ledger;

import flux.sync.Operation;
import java.time.Instant;
import java.util.UUID;

/** The line of a document that moves stock. */
public record Cause(MovementKind kind, UUID documentId, int line, Instant time) {
    public static Cause of(MovementKind kind, Operation<?> operation, int line) {
        return new Cause(kind, operation.id(), line, operation.plausibleTime());
    }

    Cause as(MovementKind other) {
        return new Cause(other, documentId, line, time);
    }
}
