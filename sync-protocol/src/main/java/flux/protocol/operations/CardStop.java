package flux.protocol.operations;

import flux.protocol.Require;
import flux.protocol.cards.CardKey;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stops a lost gift card. With a {@code replacement}, a new code or its key, its balance moves there. */
public record CardStop(UUID cardId, String reason, @Nullable String replacement) implements Body {
    public CardStop {
        Require.reason("reason", reason);
        CardKey.require("replacement", replacement);
    }
}
