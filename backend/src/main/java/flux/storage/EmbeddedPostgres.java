package flux.storage;

import flux.platform.Secrets;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A real PostgreSQL in the data folder: durable, on loopback, with generated passwords. The caller holds the folder's lock. */
final class EmbeddedPostgres {
    /** The cluster's own databases have no encoding, so one that holds text must ask for it. */
    static final String IN_UTF8 =
            " template template0 encoding 'UTF8' locale_provider builtin builtin_locale 'C.UTF-8'";

    private static final String CLUSTER = "database";
    private static final String PASSWORDS = "database.properties";
    private static final String ADMIN = "postgres";
    private static final int MOST_STARTS = 60;
    private static final Duration BETWEEN_STARTS = Duration.ofMillis(500);

    /** One more segment of the write-ahead log. */
    private static final long ROOM_TO_START_BYTES = 16 << 20;

    private static final String SETTINGS = """
            # Flux writes this file at every start. Put your own settings in postgresql.auto.conf.
            listen_addresses = '127.0.0.1'
            port = %s
            unix_socket_directories = ''
            fsync = on
            synchronous_commit = on
            full_page_writes = on
            wal_sync_method = %s
            shared_buffers = 256MB
            work_mem = 32MB
            max_wal_size = 2GB
            random_page_cost = 1.1
            jit = off
            autovacuum_naptime = 10s
            autovacuum_analyze_scale_factor = 0.02
            default_statistics_target = 30
            timezone = 'UTC'
            logging_collector = on
            log_filename = 'postgresql-%%a.log'
            log_truncate_on_rotation = on
            log_checkpoints = off
            log_error_verbosity = terse
            """;

    private final Path folder;
    private final Path cluster;
    private final PostgresPrograms programs;
    private final int port;
    private @Nullable Process guardian;
    private boolean stopped;

    private EmbeddedPostgres(Path folder) throws IOException {
        this.folder = folder;
        this.cluster = folder.resolve(CLUSTER);
        this.programs = new PostgresPrograms(folder);
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    static boolean existsIn(Path folder) {
        return Files.isDirectory(folder.resolve(CLUSTER));
    }

    static EmbeddedPostgres start(Path folder) throws IOException, SQLException {
        var postgres = new EmbeddedPostgres(folder);
        if (!existsIn(folder)) {
            postgres.initialise();
        }
        // A Flux that was killed may have left one running.
        postgres.shutDown();
        postgres.launch();
        postgres.createDatabaseIfMissing();
        return postgres;
    }

    static Logins loginsOfRunning(Path folder) throws IOException {
        var state = pidFile(folder.resolve(CLUSTER));
        if (state.size() < 4) {
            throw new CannotProceed("Flux is just starting or stopping on " + folder + ", so try again in a moment.");
        }
        return logins(folder, Integer.parseInt(state.get(3).strip()));
    }

    /** On macOS and Windows, the default leaves a commit in the drive's cache, which a power cut empties. */
    static String walSyncMethod(String system) {
        if (system.startsWith("Mac")) {
            return "fsync_writethrough";
        }
        return system.startsWith("Windows") ? "fsync" : "fdatasync";
    }

    Logins logins() throws IOException {
        return logins(folder, port);
    }

    synchronized void reviveIfDead() throws IOException {
        if (!stopped && postmaster().isEmpty()) {
            launch();
        }
    }

    synchronized void stop() throws IOException {
        stopped = true;
        shutDown();
    }

    private void initialise() throws IOException {
        PrivateFiles.write(
                folder.resolve(PASSWORDS),
                Stream.of(ADMIN, Logins.OWNER, Logins.APP)
                        .map(role -> role + "=" + Secrets.random(24) + "\n")
                        .collect(Collectors.joining()));
        var passwordFile = folder.resolve("initdb-password");
        PrivateFiles.write(passwordFile, passwordOf(folder, ADMIN));
        // Made under another name, so that a first start which is killed leaves no half of a database.
        var draft = folder.resolve(CLUSTER + ".part");
        PrivateFiles.deleteFolder(draft);
        try {
            programs.run(
                    "initdb",
                    "-D",
                    draft.toString(),
                    "-U",
                    ADMIN,
                    "--pwfile",
                    passwordFile.toString(),
                    "--auth=scram-sha-256",
                    // initdb puts its own path into SQL, and UTF8 would refuse one in another code page.
                    "--encoding=SQL_ASCII",
                    "--locale=C",
                    "--data-checksums");
        } finally {
            Files.delete(passwordFile);
        }
        Files.move(draft, cluster);
    }

    /** The workers of a PostgreSQL that was killed take a moment to notice, and a new one refuses to start beside them. */
    private void startOnceAlone() throws IOException {
        var log = cluster.resolve("start.log");
        for (int tries = 1; ; tries++) {
            Files.deleteIfExists(log);
            try {
                programs.run(
                        "pg_ctl", "start", "-D", cluster.toString(), "-l", log.toString(), "-w", "-t", "600", "-s");
                return;
            } catch (CannotProceed failed) {
                if (cluster.toFile().getUsableSpace() < ROOM_TO_START_BYTES) {
                    throw new CannotProceed(
                            "The database cannot start until there is room on the disk of " + folder + ".");
                }
                boolean workersLinger = Files.exists(log)
                        && Files.readString(log, StandardCharsets.ISO_8859_1)
                                .contains("pre-existing shared memory block");
                if (!workersLinger || tries == MOST_STARTS) {
                    throw failed;
                }
                LockSupport.parkNanos(BETWEEN_STARTS.toNanos());
            }
        }
    }

    private void launch() throws IOException {
        dismissGuardian();
        Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        Files.writeString(
                cluster.resolve("postgresql.conf"),
                SETTINGS.formatted(port, walSyncMethod(System.getProperty("os.name"))));
        startOnceAlone();
        if (!PostgresPrograms.WINDOWS) {
            // Its input closes when this process ends, even by kill -9, and it then stops PostgreSQL.
            guardian = new ProcessBuilder(
                            "sh",
                            "-c",
                            "trap '' INT TERM HUP; read never; kill -INT "
                                    + pidFile(cluster).get(0))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectErrorStream(true)
                    .start();
        }
    }

    private void shutDown() throws IOException {
        dismissGuardian();
        if (postmaster().isPresent()) {
            try {
                programs.run("pg_ctl", "stop", "-D", cluster.toString(), "-m", "fast", "-w", "-s");
            } catch (CannotProceed failure) {
                // It may have been stopping by itself already.
                if (postmaster().isPresent()) {
                    throw failure;
                }
            }
        }
    }

    private void dismissGuardian() {
        if (guardian != null) {
            guardian.toHandle().destroyForcibly();
            guardian.onExit().join();
            guardian = null;
        }
    }

    /** After a crash or a reboot the recorded process id may be dead, or may be somebody else's. */
    private Optional<ProcessHandle> postmaster() throws IOException {
        var state = pidFile(cluster);
        if (state.isEmpty() || !state.get(0).matches("[0-9]+")) {
            return Optional.empty();
        }
        var home = folder.toRealPath().toString();
        return ProcessHandle.of(Long.parseLong(state.get(0)))
                .filter(process -> process.info().command().orElse("").startsWith(home));
    }

    private void createDatabaseIfMissing() throws IOException, SQLException {
        var admin = new Login(url(port, "postgres"), ADMIN, passwordOf(folder, ADMIN));
        try (var connection = admin.connect()) {
            if (Login.column(connection, "select 1 from pg_database where datname = 'flux'")
                    .isEmpty()) {
                logins().createRoles(admin);
                Login.execute(connection, "create database flux owner " + Logins.OWNER + IN_UTF8);
            }
        }
    }

    private static List<String> pidFile(Path cluster) throws IOException {
        try {
            return Files.readAllLines(cluster.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException notRunning) {
            return List.of();
        }
    }

    private static Logins logins(Path folder, int port) throws IOException {
        return new Logins(
                new Login(url(port, "flux"), Logins.OWNER, passwordOf(folder, Logins.OWNER)),
                new Login(url(port, "flux"), Logins.APP, passwordOf(folder, Logins.APP)));
    }

    private static String url(int port, String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    private static String passwordOf(Path folder, String role) throws IOException {
        var passwords = new Properties();
        try (var file = Files.newBufferedReader(folder.resolve(PASSWORDS))) {
            passwords.load(file);
        }
        return passwords.getProperty(role);
    }
}
