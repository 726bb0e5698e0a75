package flux.protocol.operations;

import flux.protocol.Require;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends goods to another branch. The operation's id names the transfer in both. */
public record TransferDispatch(
        UUID toLocationId,
        List<OutgoingLine> lines,
        @Nullable String note,
        @Nullable UUID draftId) implements Body {
    public TransferDispatch {
        Require.lines(lines);
        Require.note("note", note);
    }
}
