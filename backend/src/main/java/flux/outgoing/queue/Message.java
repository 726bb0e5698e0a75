package flux.outgoing.queue;

import java.util.UUID;

/** One event for one listener. {@code subjectId} is the operation's, and {@code attempts} counts the present one. */
public record Message(UUID locationId, UUID eventId, UUID listenerId, String type, UUID subjectId, int attempts) {}
