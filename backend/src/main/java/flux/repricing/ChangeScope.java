package flux.repricing;

import flux.branches.Branches;
import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.sharing.FanOut;
import flux.sharing.Reach;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The branch that a change is described in, and the branches that it is for. */
record ChangeScope(Caller.SignedIn user, Branch origin, List<Branch> branches) {
    static ChangeScope of(
            Database database,
            Caller.SignedIn user,
            UUID originId,
            @Nullable Boolean everyBranch,
            @Nullable List<UUID> locationIds) {
        var origin = database.inBranch(user, originId, Branches::current);
        boolean isEverywhere = Boolean.TRUE.equals(everyBranch);
        Require.that(!isEverywhere || locationIds == null, "locationIds", "cannot go with everyBranch");
        if (!isEverywhere && (locationIds == null || locationIds.equals(List.of(originId)))) {
            return new ChangeScope(user, origin, List.of(origin));
        }
        FanOut.requireLeave(user, Reach.EVERYWHERE);
        var branches = Branches.of(database, user).stream()
                .filter(branch -> branch.active() && (locationIds == null || locationIds.contains(branch.id())))
                .toList();
        if (locationIds != null && branches.size() < Set.copyOf(locationIds).size()) {
            throw Problem.notFound("active branch");
        }
        return new ChangeScope(user, origin, branches);
    }

    boolean includesOrigin() {
        return branches.stream().anyMatch(branch -> branch.id().equals(origin.id()));
    }

    Reach others() {
        return new Reach.Only(branches.stream()
                .map(Branch::id)
                .filter(id -> !id.equals(origin.id()))
                .toList());
    }

    <T> List<T> inEach(Database database, Function<Transaction, T> work) {
        return branches.stream()
                .map(branch -> database.inBranch(user, branch.id(), work))
                .toList();
    }

    List<ChangeOutcome> outcomesOf(Database database, UUID changeId) {
        return inEach(database, transaction -> ChangeOutcome.of(transaction, changeId));
    }

    /** A change that is sent again may find that its time has passed meanwhile. */
    void requireAhead(Database database, UUID changeId, @Nullable String startsAt) {
        if (startsAt != null && outcomesOf(database, changeId).stream().allMatch(ChangeOutcome::unfinished)) {
            branches.forEach(branch -> StartTime.requireAhead(branch, startsAt));
        }
    }
}
