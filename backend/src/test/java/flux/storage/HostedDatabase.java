package flux.storage;

import flux.harness.DataFolders;
import flux.harness.Ports;
import flux.harness.Server;
import flux.lan.LocalAuthority;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A PostgreSQL that Flux does not run itself, with no superuser for Flux, behind PgBouncer in transaction mode and over TLS. */
final class HostedDatabase implements AutoCloseable {
    private static final String PASSWORD = "a hosted pa$$word, ${not.an.expression}";

    private final Path folder = DataFolders.empty();
    private final EmbeddedPostgres postgres = EmbeddedPostgres.start(folder);
    private final String directUrl = postgres.logins().app().url().replaceFirst("/flux$", "/hosted");
    private final int poolerPort = Ports.free();
    private final LocalAuthority authority = LocalAuthority.open(folder.resolve("tls"), List.of("127.0.0.1"));
    private final Path trustStore = folder.resolve("trusted.jks");
    private final Process pooler;

    HostedDatabase() throws IOException, SQLException, GeneralSecurityException {
        writeTrustStore();
        var passwords = new Properties();
        passwords.load(new StringReader(Files.readString(folder.resolve("database.properties"))));
        try (var connection =
                new Login(postgres.logins().app().url(), "postgres", passwords.getProperty("postgres")).connect()) {
            Login.execute(connection, "create role customer login createrole password '" + PASSWORD + "'");
            Login.execute(connection, "create database hosted owner customer" + EmbeddedPostgres.IN_UTF8);
        }
        Files.writeString(
                folder.resolve("users.txt"),
                Stream.of("shop_app", "shop_owner", "customer", "customer.project")
                        .map(user -> "\"%s\" \"%s\"\n".formatted(user, PASSWORD))
                        .collect(Collectors.joining()));
        // Two server connections for everybody, so that any scope which outlived its transaction would meet a stranger.
        Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                hosted = host=127.0.0.1 port=%1$s
                project = host=127.0.0.1 port=%1$s dbname=hosted user=customer
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %2$s
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = users.txt
                client_tls_sslmode = allow
                client_tls_cert_file = tls/server.crt
                client_tls_key_file = tls/server.key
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

    private void writeTrustStore() throws IOException, GeneralSecurityException {
        var trusted = KeyStore.getInstance("JKS");
        trusted.load(null, null);
        try (var certificate = Files.newInputStream(authority.certificate());
                var file = Files.newOutputStream(trustStore)) {
            trusted.setCertificateEntry(
                    "host", CertificateFactory.getInstance("X.509").generateCertificate(certificate));
            trusted.store(file, new char[0]);
        }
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
        return pooledAt("127.0.0.1");
    }

    /** As the manual gives it, for a Java that trusts the host's authority. */
    Map<String, String> pooledAt(String host) {
        var environment =
                new HashMap<>(environment("postgresql://" + host + ":" + poolerPort + "/hosted?sslmode=verify-full"));
        environment.put("JAVA_TOOL_OPTIONS", "\"-Djavax.net.ssl.trustStore=" + trustStore + "\"");
        return environment;
    }

    Path authority() {
        return authority.certificate();
    }

    /** As Supabase's pooler does, this signs {@code customer.project} in as the role {@code customer}. */
    Map<String, String> byProject() {
        var environment = new HashMap<>(environment("postgresql://127.0.0.1:" + poolerPort + "/project"));
        List.of("FLUX_DB_USER", "FLUX_DB_OWNER_USER", "FLUX_DB_ADMIN_USER")
                .forEach(variable -> environment.merge(variable, ".project", String::concat));
        return environment;
    }

    Logins logins() {
        return new Logins(
                new Login(directUrl, "shop_owner", PASSWORD),
                new Login(
                        "jdbc:postgresql://127.0.0.1:" + poolerPort + "/hosted?prepareThreshold=0",
                        "shop_app",
                        PASSWORD));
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
