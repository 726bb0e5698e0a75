package flux.platform;

import flux.protocol.access.Capability;
import flux.protocol.access.Grant;
import flux.protocol.access.Role;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whoever a verified token stands for. */
public sealed interface Caller {
    /** The user's, the API key's or the till's id. */
    UUID id();

    String name();

    boolean mayEnter(UUID locationId);

    /** Whether costs and stock figures may reach this caller. */
    boolean seesStock();

    default @Nullable UUID tillId() {
        return this instanceof TillDevice ? id() : null;
    }

    /** A user, or an API key, which documents and the audit log name as they would a person. */
    record SignedIn(Person person, List<UUID> locationIds, boolean isKey) implements Caller {
        public SignedIn(Person person, List<UUID> locationIds) {
            this(person, locationIds, false);
        }

        @Override
        public UUID id() {
            return person.id();
        }

        @Override
        public String name() {
            return person.name();
        }

        public Role role() {
            return person.role();
        }

        public Grant grant(Capability capability) {
            return isKey ? capability.grantToKey(role()) : capability.grantTo(role());
        }

        @Override
        public boolean mayEnter(UUID locationId) {
            return role() == Role.SUPER_ADMIN || locationIds.contains(locationId);
        }

        @Override
        public boolean seesStock() {
            return Capability.STOCK_REPORTS.grantTo(role()).mayView();
        }
    }

    record TillDevice(UUID id, String name, UUID locationId, boolean ownerMayUnlock) implements Caller {
        @Override
        public boolean mayEnter(UUID other) {
            return locationId.equals(other);
        }

        @Override
        public boolean seesStock() {
            return false;
        }
    }
}
