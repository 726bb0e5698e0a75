package flux.setup;

import flux.backups.files.DailyBackups;
import flux.branches.BranchChoices;
import flux.branches.BranchInput;
import flux.demo.Demo;
import flux.identity.UserInput;
import flux.platform.Settings;
import flux.platform.db.Database;
import flux.platform.http.Needs;
import flux.platform.http.Open;
import flux.protocol.Language;
import flux.protocol.access.Capability;
import flux.protocol.access.Role;
import flux.protocol.changes.Branch;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/")
public class SetupRoutes {
    public record SetupState(boolean needed, Demo.@Nullable DemoShop demo) {}

    /** {@code token} comes from the link that the first start prints. */
    public record SetupInput(
            String token,
            String username,
            String displayName,
            String password,
            @Nullable String pin,
            @Nullable Language language,
            BranchInput branch) {}

    public record SystemState(
            String version, boolean dailyBackups, @Nullable Instant lastBackupAt) {}

    private record LastBackup(@Nullable Instant lastBackupAt) {}

    private final Database database;
    private final FirstStart firstStart;
    private final Settings settings;

    SetupRoutes(Database database, FirstStart firstStart, Settings settings) {
        this.database = database;
        this.firstStart = firstStart;
        this.settings = settings;
    }

    @GET
    @Path("/setup")
    @Open(to = "Ask whether Flux still needs setting up")
    public SetupState state() {
        return new SetupState(firstStart.isNeeded(), settings.demo() ? Demo.describe(database) : null);
    }

    @GET
    @Path("/setup/choices")
    @Open(to = "List the currencies and time zones that a branch may have")
    public BranchChoices choices() {
        return BranchChoices.ALL;
    }

    @POST
    @Path("/setup")
    @ResponseStatus(201)
    @Open(to = "Create the Owner and the first branch, once")
    public Branch setUp(SetupInput input) {
        firstStart.requireToken(input.token());
        var owner = new UserInput(
                        input.username(),
                        input.displayName(),
                        input.password(),
                        Role.SUPER_ADMIN,
                        null,
                        input.pin(),
                        input.language())
                .toAccount();
        return firstStart.createOwner(owner, input.branch());
    }

    @GET
    @Path("/system")
    @Needs(value = Capability.MANAGE_BRANCHES, to = "Read Flux's version and the time of the last backup")
    public SystemState system() {
        var backup = database.atGate(
                transaction -> transaction.one(LastBackup.class, "select last_backup_at from installation"));
        return new SystemState(Settings.VERSION, DailyBackups.areOn(settings), backup.lastBackupAt());
    }
}
