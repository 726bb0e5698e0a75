package flux.platform;

import flux.protocol.access.Role;
import java.util.UUID;

/** Someone as a document or the audit log names them. */
public record Person(UUID id, String name, Role role) {}
