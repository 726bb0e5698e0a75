package flux.protocol.changes;

import flux.protocol.Language;
import flux.protocol.access.Capability;
import flux.protocol.access.Grant;
import flux.protocol.access.Role;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Everyone who can unlock this till. It replaces the roster before it, and goes to tills alone. */
public record Roster(List<StaffMember> staff) {

    public record StaffMember(
            UUID id, String displayName, Role role, Language language, Map<Capability, Grant> grants, PinCheck pin) {}

    /** Enough to derive the key from a PIN and to tell whether it is the right one. Both strings are hex. */
    public record PinCheck(int keyVersion, String salt, int iterations, String check) {}
}
