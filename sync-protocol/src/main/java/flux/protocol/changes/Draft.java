package flux.protocol.changes;

import flux.protocol.operations.DraftSave;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * With no content of either sort, the draft has been posted or discarded. An order's is kept apart, so that version
 * 1.0.0 cannot post it as a receipt.
 */
public record Draft(
        UUID id,
        Instant savedAt,
        String savedBy,
        @Nullable DraftSave content,
        @Nullable DraftSave orderContent) {

    public Draft(UUID id, Instant savedAt, String savedBy, @Nullable DraftSave content) {
        this(id, savedAt, savedBy, content, null);
    }
}
