package flux.identity;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Database;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import flux.protocol.Language;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.access.Role;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/users")
public class UserRoutes {
    public record UserProfile(String displayName, Language language, boolean active) {
        public UserProfile {
            Require.name("displayName", displayName);
        }
    }

    public record RoleInput(Role role, @Nullable List<UUID> locationIds) {}

    /** {@code forCause} says that the old PIN is in the wrong hands: work still to arrive under it will be held. */
    public record ResetInput(
            @Nullable String password,
            @Nullable String pin,
            @Nullable Boolean forCause) {
        public ResetInput {
            Passwords.require("password", password);
            PinKey.require(pin);
        }
    }

    /** By name, those who are disabled come apart from the rest. */
    public enum UserOrder implements Sorting.Order {
        NAME,
        USERNAME,
        ROLE;

        @Override
        public List<String> columns() {
            return switch (this) {
                case NAME -> List.of("not active", SearchText.inSql("display_name"));
                case USERNAME -> List.of("username");
                case ROLE -> List.of("role", SearchText.inSql("display_name"));
            };
        }
    }

    private final Access access;
    private final Database database;

    UserRoutes(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    @GET
    @Needs(value = Capability.MANAGE_USERS, to = "List users: of one branch, or for the Owner of all")
    public Page<Account.User> list(
            @RestQuery @Nullable UUID locationId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable UserOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var scope = locationId != null
                ? locationId
                : access.user().locationIds().stream().findFirst().orElse(null);
        var where = new Where(
                        SearchText.inSql("display_name || ' ' || username") + " like all(?)", SearchText.patterns(q))
                .given("? = any(location_ids)", scope);
        var sql = "select * from users" + where.sql()
                + Sorting.of(sort, descending, UserOrder.NAME).sql() + paging.byPosition();
        return access.inBranch(
                requireNonNullElse(scope, Database.HEAD_OFFICE),
                transaction -> paging.page(transaction.list(Account.class, sql, where.parameters()))
                        .map(Account::view));
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_USERS, to = "Add a user; a manager adds only cashiers of their own branch")
    public Account.User create(UserInput input) {
        if (input.role() != Role.CASHIER) {
            access.require(Capability.ASSIGN_ROLE);
        }
        var account = input.toAccount();
        return access.inBranch(
                        account.home(),
                        transaction -> Accounts.add(transaction, access.user().person(), account))
                .view();
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_USERS, to = "Rename, disable or enable a user")
    public Account.User change(@RestPath UUID id, Patch<UserProfile> patch) {
        var strict = patch.refusingUnknownFields();
        return edit(id, account -> {
            var profile = strict.over(account.view());
            return account.withProfile(profile.displayName(), profile.language(), profile.active());
        });
    }

    @PUT
    @Path("/{id}/role")
    @Needs(value = Capability.ASSIGN_ROLE, to = "Give a user another role or other branches")
    public Account.User assignRole(@RestPath UUID id, RoleInput input) {
        var branches = Accounts.branchesFor(input.role(), input.locationIds());
        return edit(id, account -> account.withRole(input.role(), branches));
    }

    @POST
    @Path("/{id}/reset")
    @Needs(value = Capability.MANAGE_USERS, to = "Give a user a new password, a new PIN, or both")
    public Account.User reset(@RestPath UUID id, ResetInput input) {
        var hash = input.password() == null ? null : Passwords.hash(input.password());
        var key = input.pin() == null ? null : PinKey.derive(input.pin());
        boolean forCause = requireNonNullElse(input.forCause(), false);
        Require.that(hash != null || key != null || forCause, "password", "or pin must be given");
        return edit(id, account -> {
            var withPassword = hash == null ? account : account.withPasswordHash(hash);
            return key == null && !forCause ? withPassword : withPassword.withPin(key, forCause);
        });
    }

    @DELETE
    @Path("/{id}/totp")
    @Needs(value = Capability.ASSIGN_ROLE, to = "Clear somebody else's second factor, and end their sessions")
    public void clearSecondFactor(@RestPath UUID id) {
        if (id.equals(access.user().id())) {
            throw Problem.forbidden("Turning off your own second factor takes your password and a code.");
        }
        var account = find(id);
        access.inBranch(account.home(), transaction -> {
            SecondFactors.turnOff(transaction, access.user().person(), account);
            return account;
        });
    }

    private Account find(UUID id) {
        return database.atGate(transaction -> Accounts.byId(transaction, id))
                .orElseThrow(() -> Problem.notFound("user"));
    }

    private Account.User edit(UUID id, UnaryOperator<Account> edit) {
        var account = find(id);
        if (account.role() != Role.CASHIER) {
            access.require(Capability.ASSIGN_ROLE);
        }
        return access.inBranch(
                        account.home(),
                        transaction ->
                                Accounts.change(transaction, access.user().person(), account, edit))
                .view();
    }
}
