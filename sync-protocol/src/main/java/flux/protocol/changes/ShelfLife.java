package flux.protocol.changes;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** After {@code lastSellableOn}, all that is left of the item has expired. Without it, nothing is known to expire. */
public record ShelfLife(UUID id, @Nullable LocalDate lastSellableOn) {}
