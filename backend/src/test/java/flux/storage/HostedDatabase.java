package flux.storage;

import flux.harness.Ports;
import flux.harness.Server;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;

/** A PostgreSQL that Flux does not run itself, with no superuser for Flux, behind PgBouncer in transaction mode. */
final class HostedDatabase implements AutoCloseable {
    private static final String PASSWORD = "a hosted pa$$word, ${not.an.expression}";

    private final Path folder = Server.scratchFolder();
    private final EmbeddedPostgres postgres = EmbeddedPostgres.start(folder);
    private final String directUrl = postgres.logins().app().url().replaceFirst("/flux$", "/hosted");
    private final int poolerPort = Ports.free();
    private final Process pooler;

    HostedDatabase() throws IOException, SQLException {
        var passwords = new Properties();
        passwords.load(new StringReader(Files.readString(folder.resolve("database.properties"))));
        try (var connection =
                new Login(postgres.logins().app().url(), "postgres", passwords.getProperty("postgres")).connect()) {
            Login.execute(connection, "create role customer login createrole password '" + PASSWORD + "'");
            Login.execute(connection, "create database hosted owner customer");
        }
        Files.writeString(
                folder.resolve("users.txt"), "\"shop_app\" \"%1$s\"\n\"shop_owner\" \"%1$s\"\n".formatted(PASSWORD));
        // Two server connections for everybody, so that any scope which outlived its transaction would meet a stranger.
        Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                hosted = host=127.0.0.1 port=%s
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %s
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = users.txt
                pool_mode = transaction
                default_pool_size = 2
                ignore_startup_parameters = extra_float_digits
                """.formatted(
                        URI.create(directUrl.substring("jdbc:".length())).getPort(), poolerPort));
        var command = "root".equals(System.getProperty("user.name"))
                ? "exec unshare --user pgbouncer pgbouncer.ini"
                : "exec pgbouncer pgbouncer.ini";
        pooler = new ProcessBuilder("sh", "-c", "PATH=$PATH:/usr/sbin; " + command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("pgbouncer.log").toFile())
                .start();
        Server.await("PgBouncer listens", () -> poolerListens() || !pooler.isAlive());
    }

    private boolean poolerListens() {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), poolerPort)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    Map<String, String> direct() {
        return environment(directUrl);
    }

    Map<String, String> pooled() {
        return environment("postgresql://127.0.0.1:" + poolerPort + "/hosted");
    }

    Logins logins() {
        return new Logins(
                new Login(directUrl, "shop_owner", PASSWORD),
                new Login("jdbc:" + pooled().get("FLUX_DB_URL") + "?prepareThreshold=0", "shop_app", PASSWORD));
    }

    @Override
    public void close() throws IOException {
        pooler.destroyForcibly();
        postgres.stop();
    }

    private static Map<String, String> environment(String url) {
        return Map.of(
                "FLUX_DB_URL", url,
                "FLUX_DB_USER", "shop_app",
                "FLUX_DB_PASSWORD", PASSWORD,
                "FLUX_DB_OWNER_USER", "shop_owner",
                "FLUX_DB_OWNER_PASSWORD", PASSWORD,
                "FLUX_DB_ADMIN_USER", "customer",
                "FLUX_DB_ADMIN_PASSWORD", PASSWORD,
                "FLUX_LOG_JSON", "true",
                "FLUX_LOG_REQUESTS", "true");
    }
}
