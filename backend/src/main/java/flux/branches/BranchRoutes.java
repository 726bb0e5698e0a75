package flux.branches;

import flux.audit.AuditLog;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.json.Patch;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import flux.protocol.policy.Policy;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations")
public class BranchRoutes {
    private final Access access;
    private final Database database;
    private final StartingCatalogue catalogue;

    BranchRoutes(Access access, Database database, StartingCatalogue catalogue) {
        this.access = access;
        this.database = database;
        this.catalogue = catalogue;
    }

    @GET
    @Needs(value = Capability.CHOOSE_BRANCH, to = "List the branches that you may enter")
    public Page<Branch> list(@BeanParam Paging paging) {
        var branches = Branches.of(database, access.user()).stream();
        return paging.page(
                branches.skip(paging.offset()).limit(paging.rowsToFetch()).toList());
    }

    @GET
    @Path("/{locationId}")
    @Needs(value = Capability.CHOOSE_BRANCH, to = "Read a branch")
    public Branch read(@RestPath UUID locationId) {
        return access.inBranch(locationId, Branches::current);
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_BRANCHES, to = "Open a branch")
    public Branch create(BranchInput input) {
        var owner = access.user();
        var source = input.catalogueFrom();
        Require.that(
                source == null || database.atGate(Branches::allIds).contains(source),
                "catalogueFrom",
                "must name a branch");
        var branch = access.inBranch(Ids.next(), transaction -> Branches.open(transaction, owner.person(), input));
        if (source != null) {
            catalogue.give(owner, source, branch.id());
        }
        return branch;
    }

    @PATCH
    @Path("/{locationId}")
    @Needs(value = Capability.MANAGE_BRANCHES, to = "Change or deactivate a branch")
    public Branch change(@RestPath UUID locationId, Patch<BranchInput> patch) {
        return access.inBranch(locationId, transaction -> {
            // Every branch lists the others as destinations for transfers.
            Branches.announceSetup(transaction, Branches.allIds(transaction));
            var before = Branches.current(transaction);
            var after = patch.over(before).toBranch(locationId, before.policy());
            requireSameMoneyOnceTrading(transaction, before, after);
            Branches.save(transaction, after);
            AuditLog.write(
                    transaction,
                    AuditLog.change(access.user().person(), "branch", locationId, after.name(), before, after));
            return after;
        });
    }

    @GET
    @Path("/{locationId}/policy")
    @Needs(value = Capability.SET_POLICY, to = "Read a branch's policy")
    public Policy readPolicy(@RestPath UUID locationId) {
        return access.inBranch(locationId, Branches::current).policy();
    }

    @PATCH
    @Path("/{locationId}/policy")
    @Needs(value = Capability.SET_POLICY, to = "Change a branch's policy")
    public Policy changePolicy(@RestPath UUID locationId, Patch<Policy> patch) {
        return access.inBranch(locationId, transaction -> {
            transaction.lock();
            boolean wasRequired = Branches.current(transaction).policy().requiresSecondFactor();
            var policy = Branches.changePolicy(transaction, access.user().person(), patch);
            if (policy.requiresSecondFactor() != wasRequired) {
                access.require(Capability.ASSIGN_ROLE);
            }
            return policy;
        });
    }

    private static void requireSameMoneyOnceTrading(Transaction transaction, Branch before, Branch after) {
        var sameCurrency = before.currency().equals(after.currency());
        if (sameCurrency && before.pricesIncludeTax() == after.pricesIncludeTax()) {
            return;
        }
        boolean trading = transaction.one(Boolean.class, """
                select exists (select from tills where location_id = :branch)
                    or exists (select from operations where location_id = :branch)
                """);
        if (trading) {
            throw Problem.conflict(
                    "fixed_once_trading",
                    sameCurrency ? "pricesIncludeTax" : "currency",
                    "The currency, and whether prices include tax, are fixed once a branch has a till or a document.");
        }
    }
}
