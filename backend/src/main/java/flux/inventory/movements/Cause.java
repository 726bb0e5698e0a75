package flux.inventory.movements;

import flux.sync.Operation;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The line of a document that moves stock. Its source is the supplier, the transfer, or the line that it undoes. */
public record Cause(
        MovementKind kind,
        UUID documentId,
        int line,
        Instant time,
        @Nullable UUID sourceId,
        @Nullable Integer sourceLine) {

    public Cause(MovementKind kind, UUID documentId, int line, Instant time) {
        this(kind, documentId, line, time, null, null);
    }

    public static Cause of(MovementKind kind, Operation<?> operation, int line) {
        return new Cause(kind, operation.id(), line, operation.plausibleTime());
    }

    /** Hands over each of a document's lines with its cause. */
    public static <L> void forEach(
            MovementKind kind, Operation<?> operation, List<L> lines, BiConsumer<Cause, L> work) {
        for (int index = 0; index < lines.size(); index++) {
            work.accept(of(kind, operation, index + 1), lines.get(index));
        }
    }

    public Cause from(@Nullable UUID source, @Nullable Integer lineOfSource) {
        return new Cause(kind, documentId, line, time, source, lineOfSource);
    }

    public Cause at(Instant otherTime) {
        return new Cause(kind, documentId, line, otherTime, sourceId, sourceLine);
    }

    /** Two devices' clocks may disagree, but nothing arrives before it left. */
    public Cause notBefore(Instant earliest) {
        return time.isBefore(earliest) ? at(earliest) : this;
    }

    public Cause as(MovementKind other) {
        return new Cause(other, documentId, line, time);
    }
}
