package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes flagged operations off the review list. */
public record FlagReview(List<UUID> operationIds, @Nullable String note) implements Body {
    public FlagReview {
        Require.size("operationIds", operationIds, Limits.OPERATIONS_PER_PUSH);
        Require.note("note", note);
    }
}
