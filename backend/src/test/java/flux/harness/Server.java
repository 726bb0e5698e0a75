package flux.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flux.storage.Logins;
import flux.storage.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The packaged Flux, run as its users run it. */
public final class Server implements AutoCloseable {
    public static final String PASSWORD = "a password for tests";

    private static Server shared;
    private static boolean sharedTried;

    /** What a command printed, and how it ended. */
    public record Ended(int exitCode, String output) {}

    public final Path folder;
    public final int port;
    private final List<String> options;
    private Map<String, String> environment;
    private List<String> wrapper = List.of();
    private Path log;
    private Process process;

    private Server(Path folder, Map<String, String> environment, List<String> options) {
        this.folder = folder;
        this.port = Ports.free();
        this.environment = environment;
        this.options = options;
    }

    /** One server for all tests that need only a branch of their own. It uses FLUX_DB_URL, if that is set. */
    public static synchronized Server shared() {
        if (shared == null) {
            assertThat(sharedTried)
                    .as("The server did not start for an earlier test")
                    .isFalse();
            sharedTried = true;
            var environment = new HashMap<>(System.getenv());
            environment.putAll(Map.of("FLUX_OWNER_PASSWORD", PASSWORD, "FLUX_METRICS_TOKEN", "metrics"));
            environment.putAll(Receiver.ALLOWED);
            shared = start(DataFolders.empty(), environment);
        }
        return shared;
    }

    public static Server start(Path folder) {
        return start(folder, Map.of("FLUX_OWNER_PASSWORD", PASSWORD));
    }

    public static Server start(Path folder, Map<String, String> environment, String... options) {
        var server = new Server(folder, environment, List.of(options));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        return server.restart();
    }

    public static Ended run(Map<String, String> environment, Object... arguments) {
        var log = scratchFolder().resolve("output");
        return new Ended(
                launch(List.of(), environment, log, Stream.of(arguments))
                        .onExit()
                        .orTimeout(3, TimeUnit.MINUTES)
                        .join()
                        .exitValue(),
                read(log).strip());
    }

    public static Ended run(Object... arguments) {
        return run(Map.of(), arguments);
    }

    /** An empty folder, with a space in its path, that the next clean build removes. */
    public static Path scratchFolder() {
        try {
            return Files.createTempDirectory(
                    Files.createDirectories(Path.of("target", "test data").toAbsolutePath()), "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static void await(String what, BooleanSupplier condition) {
        for (var deadline = Instant.now().plusSeconds(180); !condition.getAsBoolean(); ) {
            assertThat(Instant.now()).as("waiting until " + what).isBefore(deadline);
            LockSupport.parkNanos(50_000_000);
        }
    }

    /** As a new computer at the old address would. The wrapper is a command that ends by running Flux in its own place. */
    public Server restart(Map<String, String> environment, List<String> wrapper) {
        this.environment = environment;
        this.wrapper = wrapper;
        return restart();
    }

    public Server restart() {
        log = scratchFolder().resolve("output");
        process = launch(
                wrapper,
                environment,
                log,
                Stream.concat(Stream.of("start", "--port", port, "--data", folder), options.stream()));
        await("Flux runs", () -> output().contains("Flux is running") || !process.isAlive());
        assertThat(process.isAlive()).as(output()).isTrue();
        return this;
    }

    public Client stranger() {
        return new Client("http://localhost:" + port, "");
    }

    public Client owner() {
        return stranger().signIn("owner", PASSWORD);
    }

    public String output() {
        return read(log);
    }

    /** The data folder as the server sees it, which a wrapper may have given mounts of its own. */
    public Path files() {
        return wrapper.isEmpty() ? folder : Path.of("/proc/" + process.pid() + "/root" + folder);
    }

    public Logins logins() throws IOException, SQLException {
        try (var store = Store.visit(files())) {
            return store.logins();
        }
    }

    public ProcessHandle postgres() {
        return ProcessHandle.of(Long.parseLong(read(files().resolve("database/postmaster.pid"))
                        .lines()
                        .findFirst()
                        .orElseThrow()))
                .orElseThrow();
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private static Process launch(
            List<String> wrapper, Map<String, String> environment, Path log, Stream<?> arguments) {
        var java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var command = new ArrayList<>(List.of(
                java,
                "@../archive/java.options",
                "-XX:TieredStopAtLevel=1",
                "-Dflux.tests.weak-hashes=true",
                "-jar",
                "target/quarkus-app/quarkus-run.jar"));
        command.addAll(0, wrapper);
        arguments.forEach(argument -> command.add(argument.toString()));
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("FLUX_"));
        builder.environment().putAll(environment);
        try {
            return builder.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
