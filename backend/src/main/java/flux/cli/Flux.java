package flux.cli;

import flux.platform.Settings;
import io.quarkus.runtime.annotations.QuarkusMain;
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
    Flux() {}

    public static void main(String... arguments) {
        System.exit(new CommandLine(new Flux())
                .setExecutionExceptionHandler(Flux::explain)
                .execute(arguments));
    }

    private static int explain(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
            throws Exception {
        System.err.println(Failures.explain(failure).orElseThrow(() -> failure));
        return 1;
    }
}
