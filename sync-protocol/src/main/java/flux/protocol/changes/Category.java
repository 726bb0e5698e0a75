package flux.protocol.changes;

import java.util.UUID;

public record Category(UUID id, String name, boolean archived) {}
