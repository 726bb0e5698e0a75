package flux.platform.http;

import static java.util.Objects.requireNonNull;

import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.protocol.access.Capability;
import jakarta.enterprise.context.RequestScoped;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The caller of the present request, and their way into the database. */
@RequestScoped
public class Access {
    private final Database database;
    private @Nullable Caller caller;

    Access(Database database) {
        this.database = database;
    }

    public void admit(Caller verified) {
        caller = verified;
    }

    public Caller caller() {
        return requireNonNull(caller, "an open route has no caller");
    }

    public Caller.SignedIn user() {
        if (caller() instanceof Caller.SignedIn user) {
            return user;
        }
        throw Problem.forbidden("A till may not do this.");
    }

    /** For a route where part of the input needs more than the route itself. */
    public void require(Capability capability) {
        if (!user().grant(capability).mayAct()) {
            throw Problem.forbidden("Your role may not do this.");
        }
    }

    public <T> T inBranch(UUID locationId, Function<Transaction, T> work) {
        return database.inBranch(caller(), locationId, work);
    }
}
