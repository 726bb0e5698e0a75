package flux.identity.keys;

import flux.identity.Accounts;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.access.Role;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api-keys")
public class ApiKeyRoutes {
    /** Branches are as for a user: the Owner's role reaches them all, whichever are named. */
    public record ApiKeyInput(
            String name, Role role, @Nullable List<UUID> locationIds) {
        public ApiKeyInput {
            Require.name("name", name);
        }
    }

    private final Access access;
    private final Database database;

    ApiKeyRoutes(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    @GET
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "List API keys, with when each was last used")
    public Page<ApiKeys.ApiKey> list(@BeanParam Paging paging) {
        var sql = "select * from api_keys order by revoked_at is not null, id desc" + paging.byPosition();
        return database.atGate(transaction -> paging.page(transaction.list(ApiKeys.ApiKey.class, sql)));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Make an API key, which is shown this once")
    public ApiKeys.NewApiKey create(ApiKeyInput input) {
        var branches = Accounts.branchesFor(input.role(), input.locationIds());
        return ApiKeys.make(database, access.user(), input.name().strip(), input.role(), branches);
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_INTEGRATIONS, to = "Revoke an API key")
    public void revoke(@RestPath UUID id) {
        ApiKeys.revoke(database, access.user(), id);
    }
}
