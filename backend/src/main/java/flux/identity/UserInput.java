package flux.identity;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Ids;
import flux.protocol.Language;
import flux.protocol.Require;
import flux.protocol.access.Role;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A new user. The Owner has no branches of their own; a manager or cashier has one; an auditor has any number. */
public record UserInput(
        String username,
        String displayName,
        String password,
        Role role,
        @Nullable List<UUID> locationIds,
        @Nullable String pin,
        @Nullable Language language) {

    public UserInput {
        Require.code("username", username);
        Require.name("displayName", displayName);
        Passwords.require("password", password);
        PinKey.require(pin);
    }

    /** Hashes the password and the PIN, which is slow, so call it outside any lock. */
    public Account toAccount() {
        return new Account(
                Ids.next(),
                Accounts.normalise(username),
                displayName.strip(),
                role,
                Accounts.branchesFor(role, locationIds),
                true,
                requireNonNullElse(language, Language.EN),
                Passwords.hash(password),
                pin == null ? List.of() : List.of(PinKey.derive(pin)),
                1,
                null);
    }
}
