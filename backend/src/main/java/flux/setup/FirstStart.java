package flux.setup;

import static java.util.Objects.requireNonNullElse;

import flux.branches.BranchInput;
import flux.branches.Branches;
import flux.demo.Demo;
import flux.identity.Account;
import flux.identity.Accounts;
import flux.identity.Passwords;
import flux.identity.UserInput;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.Settings;
import flux.platform.db.Database;
import flux.platform.db.Installation;
import flux.platform.db.Transaction;
import flux.protocol.access.Role;
import flux.protocol.changes.Branch;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Gives an empty Flux its first Owner. There is never a default password. */
@Singleton
public class FirstStart {
    private final Database database;
    private final Installation installation;

    FirstStart(Database database, Installation installation) {
        this.database = database;
        this.installation = installation;
    }

    void prepare(@Observes StartupEvent starting, Settings settings, Demo demo) {
        if (settings.demo()) {
            if (isNeeded()) {
                demo.build();
            }
            demo.keepTrading();
        } else if (isNeeded()) {
            settings.ownerPassword()
                    .map(FirstStart::ownerWith)
                    .ifPresent(owner -> database.atGate(transaction ->
                            claim(transaction) ? Accounts.add(transaction, owner.person(), owner) : owner));
        }
    }

    public boolean isNeeded() {
        return !database.atGate(Accounts::exist);
    }

    /** The same on every node, and worthless once there is a user. */
    public String token() {
        return installation.keyFor("set-up link").substring(0, 32);
    }

    void requireToken(@Nullable String given) {
        if (!Secrets.same(token(), requireNonNullElse(given, ""))) {
            throw new Problem(403, "wrong_setup_link", "Use the set-up link that Flux printed when it started.");
        }
    }

    static Problem alreadySetUp() {
        return new Problem(409, "already_set_up", "Flux has already been set up. Sign in instead.");
    }

    Branch createOwner(Account owner, BranchInput branch) {
        database.atGate(transaction -> {
            if (!claim(transaction)) {
                throw alreadySetUp();
            }
            return Accounts.add(transaction, owner.person(), owner);
        });
        return database.inBranch(
                owner.asCaller(), Ids.next(), transaction -> Branches.open(transaction, owner.person(), branch));
    }

    private static Account ownerWith(String password) {
        Passwords.require("FLUX_OWNER_PASSWORD", password);
        return new UserInput("owner", "Owner", password, Role.SUPER_ADMIN, null, null, null).toAccount();
    }

    /** Locks out anyone else who is setting up, and says whether this transaction is the first. */
    private static boolean claim(Transaction transaction) {
        transaction.execute("update installation set singleton = true");
        return !Accounts.exist(transaction);
    }
}
