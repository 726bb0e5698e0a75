package flux.protocol.changes;

import java.util.List;
import java.util.UUID;

/** The other branches that a transfer can be sent to. It replaces the list before it. */
public record Destinations(List<Destination> branches) {
    public record Destination(UUID id, String name) {}
}
