package flux.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which shop a command is for. */
class DataOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder (default: data, or demo-data with --demo).")
    @Nullable
    Path data;

    @Option(names = "--demo", description = "Use the demo shop, which has a folder of its own.")
    boolean demo;

    Path folder() {
        var home = Path.of(System.getProperty("flux.home", ""));
        return (data != null ? data : home.resolve(demo ? "demo-data" : "data"))
                .toAbsolutePath()
                .normalize();
    }
}
