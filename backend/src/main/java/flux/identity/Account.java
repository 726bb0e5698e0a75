package flux.identity;

import flux.platform.Caller;
import flux.platform.Person;
import flux.platform.db.Database;
import flux.protocol.Language;
import flux.protocol.access.Capability;
import flux.protocol.access.Grant;
import flux.protocol.access.Role;
import flux.protocol.operations.Proof;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user with their secrets. Only its {@link User} view ever leaves the server. */
public record Account(
        UUID id,
        String username,
        String displayName,
        Role role,
        List<UUID> locationIds,
        boolean active,
        Language language,
        String passwordHash,
        List<PinKey> pinKeys,
        int generation,
        @Nullable Instant secondFactorSince) {

    public record User(
            UUID id,
            String username,
            String displayName,
            Role role,
            List<UUID> locationIds,
            boolean active,
            Language language,
            boolean hasPin,
            boolean hasSecondFactor,
            Map<Capability, Grant> grants) {

        /** What an API key is told of itself. It has no username. */
        public static User ofKey(Caller.SignedIn key) {
            var grants = Capability.grantsTo(key.role());
            grants.replaceAll((capability, grant) -> key.grant(capability));
            return new User(
                    key.id(), "", key.name(), key.role(), key.locationIds(), true, Language.EN, false, false, grants);
        }
    }

    public User view() {
        return new User(
                id,
                username,
                displayName,
                role,
                locationIds,
                active,
                language,
                currentPin().isPresent(),
                hasSecondFactor(),
                Capability.grantsTo(role));
    }

    public boolean hasSecondFactor() {
        return secondFactorSince != null;
    }

    public Person person() {
        return new Person(id, displayName, role);
    }

    public Caller.SignedIn asCaller() {
        return new Caller.SignedIn(person(), locationIds);
    }

    public boolean proves(@Nullable Proof proof, String message, Instant datedAt) {
        return proof != null && pinKeys.stream().anyMatch(key -> key.proves(proof, message, datedAt));
    }

    /** The branch whose audit log tells of this account. */
    public UUID home() {
        return homeAmong(locationIds);
    }

    public static UUID homeAmong(List<UUID> locationIds) {
        return locationIds.isEmpty() ? Database.HEAD_OFFICE : locationIds.get(0);
    }

    Optional<PinKey> currentPin() {
        return pinKeys.stream().filter(key -> key.replacedAt() == null).findFirst();
    }

    public Account withProfile(String name, Language spoken, boolean isActive) {
        var nextGeneration = isActive == active ? generation : generation + 1;
        return new Account(
                id,
                username,
                name.strip(),
                role,
                locationIds,
                isActive,
                spoken,
                passwordHash,
                pinKeys,
                nextGeneration,
                secondFactorSince);
    }

    /** Whether they had the capability when this work was done, under a role that they have since left. */
    public boolean formerlyHad(Capability capability, Instant datedAt) {
        return pinKeys.stream()
                .map(PinKey::formerRole)
                .anyMatch(former -> former != null
                        && datedAt.isBefore(former.until())
                        && capability.grantTo(former.role()).mayAct());
    }

    Account withRole(Role newRole, List<UUID> branches) {
        var keys = pinKeys.stream()
                .map(key -> newRole == role ? key : key.afterLeaving(role, Instant.now()))
                .toList();
        return new Account(
                id,
                username,
                displayName,
                newRole,
                branches,
                active,
                language,
                passwordHash,
                keys,
                generation + 1,
                secondFactorSince);
    }

    public Account withPasswordHash(String hash) {
        return new Account(
                id,
                username,
                displayName,
                role,
                locationIds,
                active,
                language,
                hash,
                pinKeys,
                generation + 1,
                secondFactorSince);
    }

    /** Retires every key so far, and adds the new one if there is one. */
    public Account withPin(@Nullable PinKey next, boolean forCause) {
        var now = Instant.now();
        var keys = new ArrayList<>(
                pinKeys.stream().map(key -> key.retired(now, forCause)).toList());
        if (next != null) {
            keys.add(next.numbered(keys.size() + 1));
        }
        return new Account(
                id,
                username,
                displayName,
                role,
                locationIds,
                active,
                language,
                passwordHash,
                keys,
                generation,
                secondFactorSince);
    }
}
