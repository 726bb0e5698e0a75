package flux.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "flux",
        subcommands = {Bench.class, Replay.class, BackTest.class},
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
public final class Tools {
    private Tools() {}

    public static void main(String... arguments) {
        var tools = new CommandLine(new Tools())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println(
                            failure instanceof IllegalStateException ? failure.getMessage() : failure.toString());
                    return 1;
                });
        System.exit(tools.execute(arguments));
    }
}
