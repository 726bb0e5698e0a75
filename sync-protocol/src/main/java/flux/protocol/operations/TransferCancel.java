package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;

/** Brings whatever is still in transit back to the source. */
public record TransferCancel(UUID transferId, String reason) implements Body {
    public TransferCancel {
        Require.reason("reason", reason);
    }
}
