package flux.storage;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flux.harness.Client;
import flux.harness.Ports;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Together;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** One shop's folder through a first start, crashes and mistakes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RunningIT {
    private final Server server = Server.start(Server.scratchFolder().resolve("my shop"), Map.of());

    @BeforeAll
    void aFirstStartHasNoDefaultPasswordAndItsLinkWorksOnce() {
        var stranger = server.stranger();
        var token = server.output().replaceFirst("(?s).*/setup#(\\w+).*", "$1");
        var branch = json("code", "A", "name", "First", "currency", "EUR", "timeZone", "UTC", "pricesIncludeTax", true);
        Function<String, Client.Reply> setUp = given -> stranger.post(
                "/setup",
                "token",
                given,
                "username",
                "owner",
                "displayName",
                "Owner",
                "password",
                Server.PASSWORD,
                "branch",
                branch);

        assertThat(stranger.get("/setup").ok()).isEqualTo(json("needed", true));
        assertThat(setUp.apply("a guess").status()).isEqualTo(403);
        assertThat(setUp.apply(token).status()).isEqualTo(201);
        assertThat(setUp.apply(token).problem()).isEqualTo("409 already_set_up");
    }

    @AfterAll
    void stoppingFluxStopsPostgreSql() {
        var postgres = server.postgres();

        server.close();

        assertThat(postgres.info().command()).isEmpty();
    }

    @Test
    void aSaleSurvivesKillingBothProcessesEvenIfAWorkerIsSlowToNotice() throws IOException {
        var shop = new Shop(server);
        shop.owner.post(sale("5.00", line(shop.item("5.00"), 1)));
        var postgres = server.postgres();

        var worker = postgres.children().mapToLong(ProcessHandle::pid).max().orElseThrow();
        new ProcessBuilder("sh", "-c", "kill -STOP %1$d; sleep 3; kill -CONT %1$d".formatted(worker)).start();

        postgres.destroyForcibly();
        server.kill();
        server.restart();

        assertThat(shop.sales()).isEqualTo("1 for 5.00");
    }

    @Test
    void withTheDatabaseDownTheAnswerIs503AndFluxRecoversByItself() {
        var shop = new Shop(server);
        var sale = sale("5.00", line(shop.item("5.00"), 1));
        var postgres = server.postgres();

        Stream.concat(postgres.descendants().toList().stream(), Stream.of(postgres))
                .forEach(ProcessHandle::destroyForcibly);

        var refusal = shop.owner.tryPush(List.of(sale));
        assertThat(refusal.problem()).isEqualTo("503 unavailable");
        assertThat(refusal.header("Retry-After")).isNotEmpty();
        Server.await(
                "the database is back", () -> shop.owner.tryPush(List.of(sale)).status() != 503);
        assertThat(shop.sales()).isEqualTo("1 for 5.00");
    }

    @Test
    void withEveryConnectionBusyTheAnswerIs503() throws Exception {
        var shop = new Shop(server);
        CompletableFuture<List<Integer>> blocked;
        try (var connection = server.logins().owner().connect()) {
            connection.setAutoCommit(false);
            Login.column(connection, "select 1 from flux.branch_locks for update");
            blocked = CompletableFuture.supplyAsync(() -> Together.run(
                    12,
                    each -> shop.owner
                            .api
                            .post(shop.path + "/categories", "name", "C" + each)
                            .status()));
            Server.await(
                    "the pool is full",
                    () -> shop.owner.api.get("/auth/me").problem().equals("503 unavailable"));
        }

        assertThat(blocked.join()).isSubsetOf(201, 503);
        assertThat(shop.owner.api.get("/auth/me").status()).isEqualTo(200);
    }

    @Test
    void theDatabaseIsDurableAndPrivate() throws Exception {
        var app = server.logins().app();
        try (var connection = app.connect()) {
            assertThat(
                            Login.column(
                                    connection,
                                    "select setting from pg_settings where name in ('fsync', 'synchronous_commit', 'full_page_writes')"))
                    .containsExactly("on", "on", "on");
        }
        assertThatThrownBy(() -> new Login(app.url(), "postgres", "postgres").connect())
                .hasMessageContaining("password authentication failed");
        assertThat(Files.getPosixFilePermissions(server.folder))
                .allMatch(permission -> permission.name().startsWith("OWNER"));
    }

    @Test
    void aTakenPortOrALockedFolderGetsOnePlainSentence() {
        assertThat(Server.run("start", "--port", server.port, "--data", Server.scratchFolder()))
                .isEqualTo(new Server.Ended(
                        1,
                        "Port " + server.port
                                + " is taken or not allowed on 127.0.0.1, so choose another with --port."));
        assertThat(Server.run("start", "--port", Ports.free(), "--data", server.folder))
                .isEqualTo(new Server.Ended(1, "Another Flux is using the data folder " + server.folder + "."));
    }

    @Test
    void theConsoleGivesALockedOutUserANewPassword() {
        var user = new Shop(server).manager();
        var username = user.api.get("/auth/me").ok().get("username").asText();

        var password = Server.run("reset-password", username, "--data", server.folder)
                .output()
                .replaceFirst(".* is ", "");

        assertThat(user.api.get("/auth/me").status()).isEqualTo(401);
        assertThat(server.stranger().signIn(username, password).get("/auth/me").status())
                .isEqualTo(200);
    }

    @Test
    void verifyNamesAFigureThatNoLongerMatchesItsLedger() throws Exception {
        var item = new Shop(server).stockedItem("5.00", "name", "Tampered tea");
        var change = "update flux.stock_levels set on_hand = %s where id = '"
                + item.get("id").asText() + "'";

        asOwner(change.formatted(99));
        var found = Server.run("verify", "--data", server.folder);
        asOwner(change.formatted(100));

        assertThat(found.exitCode()).isEqualTo(1);
        assertThat(found.output()).contains("Tampered tea has 99 on hand", "add up to 100");
        assertThat(Server.run("verify", "--data", server.folder)).isEqualTo(new Server.Ended(0, "The books add up."));
    }

    @Test
    void fluxRefusesARoleThatCouldRewriteALedger() throws Exception {
        asOwner("grant delete on flux.audit_log to flux_app");
        assertThatThrownBy(
                        () -> RoleCheck.requireRestricted(server.logins().app().dataSource()))
                .hasMessageContaining("may change or delete rows of audit_log");
        asOwner("revoke delete on flux.audit_log from flux_app");
        asOwner("grant update (total) on flux.refunds to flux_app");
        assertThatThrownBy(
                        () -> RoleCheck.requireRestricted(server.logins().app().dataSource()))
                .hasMessageContaining("may change or delete rows of refunds");
        asOwner("revoke update (total) on flux.refunds from flux_app");

        var owner = server.logins().owner();
        assertThatThrownBy(() -> RoleCheck.requireRestricted(owner.dataSource()))
                .hasMessageContaining("owns the table");
    }

    @Test
    void anOlderFluxRefusesANewerDatabase() throws Exception {
        asOwner(
                "insert into flux.migrations values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'x', now(), 1, true)");
        assertThatThrownBy(() -> Schema.upgrade(server.logins())).hasMessageContaining("newer Flux");
        asOwner("delete from flux.migrations where version = '999'");
    }

    @Test
    void aBackupIsTakenOnceADayAndTheOldestGo() throws Exception {
        var logins = server.logins();
        for (int halfDays = 0; halfDays < 32; halfDays++) {
            DailyBackups.takeIfDue(
                    logins,
                    server.folder,
                    Instant.parse("2030-01-01T00:00:00Z").plus(Duration.ofHours(12L * halfDays)));
        }

        var kept = server.folder.resolve("backups").toFile().list();
        assertThat(kept).hasSize(14).contains("daily-2030-01-03-000000.zip", "daily-2030-01-16-000000.zip");
        assertThat(server.owner().get("/system").ok().has("lastBackupAt")).isTrue();
    }

    private void asOwner(String sql) throws Exception {
        try (var connection = server.logins().owner().connect()) {
            Login.execute(connection, sql);
        }
    }
}
