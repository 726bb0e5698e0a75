package flux.protocol.operations;

import java.util.UUID;

/** A parked bill was resumed or thrown away. */
public record SaleUnpark(UUID parkedId) implements Body {}
