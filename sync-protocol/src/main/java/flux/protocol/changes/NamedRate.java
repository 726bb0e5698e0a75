package flux.protocol.changes;

import java.math.BigDecimal;
import java.util.UUID;

/** What the branch calls a single tax rate. A customer can be exempt from it by that name. */
public record NamedRate(UUID id, String name, BigDecimal percent, boolean archived) {}
