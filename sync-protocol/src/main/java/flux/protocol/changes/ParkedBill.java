package flux.protocol.changes;

import flux.protocol.operations.SalePark;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Without a {@code bill}, it has been resumed or thrown away. */
public record ParkedBill(
        UUID id, Instant parkedAt, @Nullable SalePark bill) {}
