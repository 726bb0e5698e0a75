package flux.sharing;

import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.db.Where;
import flux.protocol.access.Capability;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Makes a change in one branch, and sees it to the others before returning. */
@Singleton
public class FanOut {
    private final Database database;
    private final Courier courier;

    FanOut(Database database, Courier courier) {
        this.database = database;
        this.courier = courier;
    }

    /** Call it outside any transaction. {@code work} runs in one, in the branch named. */
    public <T> T from(Caller.SignedIn user, UUID locationId, Reach reach, BiFunction<Transaction, Outgoing, T> work) {
        requireLeave(user, reach);
        boolean travels = !reach.equals(Reach.NOWHERE);
        if (travels) {
            // So that this change starts from what the earlier ones made.
            courier.deliverAll();
        }
        var targets = travels ? targets(locationId, reach) : List.<Outgoing.Target>of();
        var result = database.inBranch(user, locationId, transaction -> {
            var outgoing = new Outgoing(transaction, user.person(), targets);
            var done = work.apply(transaction, outgoing);
            outgoing.write();
            return done;
        });
        if (travels) {
            courier.deliverAll();
        }
        return result;
    }

    /** For work that has nothing to answer. */
    public void send(Caller.SignedIn user, UUID locationId, Reach reach, BiConsumer<Transaction, Outgoing> work) {
        from(user, locationId, reach, (transaction, outgoing) -> {
            work.accept(transaction, outgoing);
            return outgoing;
        });
    }

    public static void requireLeave(Caller.SignedIn user, Reach reach) {
        boolean allowed = reach instanceof Reach.Only only
                ? only.locationIds().stream().allMatch(user::mayEnter)
                : Capability.CHANGE_EVERY_BRANCH.grantTo(user.role()).mayAct();
        if (!allowed) {
            throw Problem.forbidden("Only the Owner may change other branches.");
        }
    }

    private List<Outgoing.Target> targets(UUID originId, Reach reach) {
        var where = reach instanceof Reach.Only only
                ? new Where("id = any(?)", only.locationIds())
                : new Where("active and id <> ?", originId);
        var sql = "select location_id, version from branch_locks join branches on id = location_id" + where.sql();
        var found = database.atGate(transaction -> transaction.list(Outgoing.Target.class, sql, where.parameters()));
        if (reach instanceof Reach.Only only
                && found.size() < Set.copyOf(only.locationIds()).size()) {
            throw Problem.notFound("branch");
        }
        return found;
    }
}
