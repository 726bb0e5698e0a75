package flux.cli;

import flux.platform.Settings;
import flux.protocol.InvalidField;
import flux.storage.CannotProceed;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@QuarkusMain
@Command(
        name = "flux",
        version = "Flux " + Settings.VERSION,
        description = "Point of sale and inventory that keeps selling offline.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            StartCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class,
            ResetPasswordCommand.class,
            PrepareDatabaseCommand.class
        })
public final class Flux {
    private Flux() {}

    public static void main(String... arguments) {
        System.exit(new CommandLine(new Flux())
                .setExecutionExceptionHandler(Flux::explain)
                .execute(arguments));
    }

    private static int explain(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
            throws Exception {
        if (failure instanceof CannotProceed || failure instanceof InvalidField) {
            System.err.println(failure.getMessage());
        } else if (failure instanceof SQLException || failure instanceof FlywayException) {
            System.err.println("The database refused: "
                    + String.valueOf(failure.getMessage()).strip());
        } else if (failure instanceof FileSystemException file) {
            System.err.println(
                    "Flux cannot use " + file.getFile() + ": check that it exists and that this user may write there.");
        } else {
            throw failure;
        }
        return 1;
    }
}
