package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The drawer was opened with no document to explain it. {@code countedShiftId} says that it was to count that shift. */
public record DrawerOpen(String reason, @Nullable UUID countedShiftId) implements Body {

    public DrawerOpen {
        Require.reason("reason", reason);
    }
}
