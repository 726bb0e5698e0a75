package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import org.jspecify.annotations.Nullable;

/** A new customer, who has no credit. Their id is the operation's. */
public record CustomerAdd(
        String name, @Nullable String phone, @Nullable String email) implements Body {

    public CustomerAdd {
        Require.name("name", name);
        Require.length("phone", phone, Limits.CODE_LENGTH);
        Require.length("email", email, Limits.NAME_LENGTH);
    }
}
