package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Nothing more of the order is expected. If nothing of it came, that cancels it. */
public record OrderClose(UUID orderId, @Nullable String reason) implements Body {
    public OrderClose {
        Require.note("reason", reason);
    }
}
