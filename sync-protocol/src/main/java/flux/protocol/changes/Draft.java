package flux.protocol.changes;

import flux.protocol.operations.DraftSave;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Without {@code content}, the draft has been posted or discarded. */
public record Draft(
        UUID id, Instant savedAt, String savedBy, @Nullable DraftSave content) {}
