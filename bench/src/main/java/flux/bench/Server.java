package flux.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.net.BindException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** The packaged Flux on a folder of its own, with the same options that the launcher gives it. */
final class Server implements AutoCloseable {
    static final String PASSWORD = UUID.randomUUID().toString();

    private final Path home = Path.of(System.getProperty("flux.home", ""));
    private final Path folder;
    private final int port;
    private Process process;

    Server(Path folder) throws IOException {
        this.folder = folder;
        port = freePort();
        process = start();
    }

    Api owner() {
        return Api.signIn(address(), "owner", PASSWORD);
    }

    String address() {
        return "http://localhost:" + port;
    }

    Connection connectAs(String role) throws IOException, SQLException {
        var passwords = new Properties();
        passwords.load(new StringReader(Files.readString(folder.resolve("database.properties"))));
        var databasePort =
                Files.readAllLines(folder.resolve("database/postmaster.pid")).get(3);
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + databasePort + "/flux?currentSchema=flux",
                role,
                passwords.getProperty(role));
    }

    /** Returns the seconds from launching it again to its being ready. */
    double restart() throws IOException {
        close();
        long start = System.nanoTime();
        process = start();
        return Figures.secondsSince(start);
    }

    /** The most memory that it has had resident, as Linux reports it. */
    String peakMegabytes() throws IOException {
        var status = Path.of("/proc", String.valueOf(process.pid()), "status");
        if (!Files.exists(status)) {
            return "unknown on this system";
        }
        var peak = Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(peak.replaceAll("[^0-9]", "")) / 1024 + " MB";
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        process.onExit().join();
    }

    /** From below the range that the system gives to connections, one of which could take it before Flux binds it. */
    private static int freePort() throws IOException {
        for (int port = ThreadLocalRandom.current().nextInt(20_000, 30_000); ; port++) {
            try (var free = new ServerSocket(port)) {
                return free.getLocalPort();
            } catch (BindException taken) {
                if (port == 32_000) {
                    throw taken;
                }
            }
        }
    }

    private Process start() throws IOException {
        var command = new ProcessBuilder(
                home.resolve("flux").toString(), "start", "--port", String.valueOf(port), "--data", folder.toString());
        command.environment().putAll(Map.of("FLUX_OWNER_PASSWORD", PASSWORD, "FLUX_BACKUPS_KEPT", "0"));
        command.environment().remove("FLUX_DB_URL");
        var started = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        var output = started.inputReader(UTF_8);
        for (var line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith("Flux is running")) {
                var relay = new Thread(() -> output.lines().forEach(System.err::println));
                relay.setDaemon(true);
                relay.start();
                return started;
            }
        }
        throw new IllegalStateException("Flux did not start.");
    }
}
