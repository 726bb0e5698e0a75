package flux.identity;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.json.Patch;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/tills")
public class TillRoutes {
    /** Only the Owner decides which tills get the Owner's PIN check. */
    public record TillInput(String name, @Nullable Boolean ownerMayUnlock) {
        public TillInput {
            Require.name("name", name);
        }

        boolean letsOwnerUnlock() {
            return requireNonNullElse(ownerMayUnlock, false);
        }
    }

    private final Access access;

    TillRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.MANAGE_TILLS, to = "List tills")
    public Page<Tills.Till> list(@RestPath UUID locationId, @BeanParam Paging paging) {
        var sql = Tills.OF_BRANCH + " order by revoked_at is not null, enrolled_at, id" + paging.byPosition();
        return access.inBranch(locationId, transaction -> paging.page(transaction.list(Tills.Till.class, sql)));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_TILLS, to = "Enrol a till")
    public Tills.Enrolment enrol(@RestPath UUID locationId, TillInput input) {
        if (input.letsOwnerUnlock()) {
            access.require(Capability.MANAGE_BRANCHES);
        }
        return access.inBranch(
                locationId,
                transaction -> Tills.enrol(
                        transaction, access.user().person(), input.name().strip(), input.letsOwnerUnlock()));
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_TILLS, to = "Rename a till, or let the Owner unlock it")
    public Tills.Till change(@RestPath UUID locationId, @RestPath UUID id, Patch<TillInput> patch) {
        return edit(locationId, id, (transaction, before) -> {
            var input = patch.over(before);
            if (input.letsOwnerUnlock() != before.ownerMayUnlock()) {
                access.require(Capability.MANAGE_BRANCHES);
            }
            transaction.execute(
                    "update tills set name = ?, owner_may_unlock = ? where location_id = :branch and id = ?",
                    input.name().strip(),
                    input.letsOwnerUnlock(),
                    id);
        });
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_TILLS, to = "Revoke a till")
    public void revoke(@RestPath UUID locationId, @RestPath UUID id) {
        edit(
                locationId,
                id,
                (transaction, before) -> transaction.execute(
                        "update tills set revoked_at = coalesce(revoked_at, ?) where location_id = :branch and id = ?",
                        Instant.now(),
                        id));
    }

    private Tills.Till edit(UUID locationId, UUID id, BiConsumer<Transaction, Tills.Till> edit) {
        return access.inBranch(locationId, transaction -> {
            Branches.announceSetup(transaction, List.of(locationId));
            var before = Tills.require(transaction, id);
            edit.accept(transaction, before);
            var after = Tills.require(transaction, id);
            AuditLog.write(
                    transaction, AuditLog.change(access.user().person(), "till", id, after.name(), before, after));
            return after;
        });
    }
}
