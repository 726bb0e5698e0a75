package flux.protocol.changes;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tells a till that its shift was closed, perhaps from somewhere else. */
public record Shift(UUID id, @Nullable Instant closedAt) {}
