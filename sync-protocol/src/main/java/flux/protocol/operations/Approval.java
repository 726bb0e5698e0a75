package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An approval given on the spot. Someone who pushes with their own token needs no proof for their own. */
public record Approval(
        UUID approverId, String reason, @Nullable Proof proof) {
    public Approval {
        Require.note("reason", reason);
    }
}
