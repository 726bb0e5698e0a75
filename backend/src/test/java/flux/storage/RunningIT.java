package flux.storage;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.backups.files.Backup;
import flux.backups.files.DailyBackups;
import flux.backups.files.Restore;
import flux.harness.AgeProgram;
import flux.harness.Authenticator;
import flux.harness.Client;
import flux.harness.ObjectStore;
import flux.harness.Phone;
import flux.harness.Ports;
import flux.harness.Receiver;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Together;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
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
    void unlessAllowedNothingIsSentToAPrivateAddress() {
        var owner = server.owner();
        var phone = new Phone(Receiver.SINK).subscription();

        assertThat(owner.post("/webhooks", "url", Receiver.SINK.url(), "events", List.of("*"))
                        .problem())
                .isEqualTo("422 private_address");
        assertThat(owner.send("PUT", "/approval-alerts", phone).text()).contains("must start with https://");
        phone.put("endpoint", Receiver.SINK.url().replace("http:", "https:"));
        assertThat(owner.send("PUT", "/approval-alerts", phone).problem()).isEqualTo("422 private_address");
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
    void theConsoleGivesALockedOutUserANewPasswordAndClearsTheirSecondFactor() {
        var user = new Shop(server).manager();
        Authenticator.turnOn(user.api);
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
        assertThat(BooksCheck.differences(server.logins())).isEmpty();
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
        try (var transaction = new SchemaTransaction(server.logins())) {
            assertThatThrownBy(transaction::upgrade).hasMessageContaining("newer Flux");
        }
        asOwner("delete from flux.migrations where version = '999'");
    }

    @Test
    void aBackupIsTakenOnceADayAndTheOldestGo() throws Exception {
        var logins = server.logins();
        var folder = Files.createDirectories(server.folder.resolve("backups"));
        for (int day = 1; day <= 14; day++) {
            Files.createFile(folder.resolve("daily-2030-01-%02d-000000.zip".formatted(day)));
        }
        Files.createFile(folder.resolve("daily-2099-01-01-000000.zip"));

        for (var time : List.of("14T12", "15T00", "15T12", "16T00")) {
            DailyBackups.takeIfDue(logins, server.folder, Instant.parse("2030-01-" + time + ":00:00Z"));
        }

        assertThat(folder.toFile().list())
                .hasSize(15)
                .contains("daily-2030-01-03-000000.zip", "daily-2030-01-16-000000.zip", "daily-2099-01-01-000000.zip");
        assertThat(server.owner().get("/system").ok().has("lastBackupAt")).isTrue();
    }

    @Test
    void theOwnerDownloadsABackupInPersonAndNeitherItNorARestoreOverwritesAnything() throws Exception {
        var shop = new Shop(server);
        var file = Server.scratchFolder().resolve("shop.zip");

        var download = shop.owner.api.get("/backup");
        Files.write(file, download.response().body());

        var logged = shop.owner
                .api
                .get("/locations/head-office/audit?kind=backup.download")
                .ok();
        assertThat(download.header("Content-Disposition"))
                .contains(logged.at("/data/0/label").asText() + '"');
        assertThat(shop.key("super_admin").api.get("/backup").status()).isEqualTo(403);
        assertThatThrownBy(() -> Backup.write(server.logins(), file)).hasMessageContaining("never replaces");
        assertThatThrownBy(() -> Restore.check(file).into(server.logins())).hasMessageContaining("never overwrites");
        assertThat(Restore.check(file).overEmpty(server.logins())).isFalse();

        var neverMade = Server.scratchFolder().resolve("never made");
        Files.write(file, Arrays.copyOf(download.response().body(), 2_000));
        assertThat(Server.run("restore", file, "--data", neverMade).output()).contains("is damaged");
        assertThat(neverMade).doesNotExist();
    }

    @Test
    void copiesGoOffSiteEncryptedAndOnlyFluxsOwnOldOnesAreDeleted() throws Exception {
        var owner = server.owner();
        var store = new ObjectStore();
        var age = new AgeProgram();
        var settings = store.settings(age.publicKey());
        Function<ObjectNode, Client.Reply> set = given -> owner.send("PUT", "/backup/off-site", given);
        assertThat(set.apply(settings.deepCopy().put("secretAccessKey", "a slip"))
                        .problem())
                .isEqualTo("422 store_denied");
        assertThat(owner.get("/backup/state").ok().has("offSite")).isFalse();
        set.apply(settings).ok();
        set.apply(settings.deepCopy().without("secretAccessKey")).ok();
        IntStream.rangeClosed(1, 31).forEach(day -> store.write("old-" + day));
        store.write("somebody else's");
        asOwner("""
                update flux.off_site set copies = (
                    select jsonb_agg(jsonb_build_object(
                        'name', 'old-' || day, 'taken_at', '2020-01-' || to_char(day, 'FM00') || 'T00:00:00Z', 'bytes', 1,
                        'public_key', '', 'epoch', case day when 1 then gen_random_uuid() else epoch end) order by day desc)
                    from flux.installation, generate_series(1, 31) day)
                """);

        asOwner("update flux.off_site set destination = destination || '{\"access_key_id\": \"revoked\"}'");
        assertThat(owner.post("/backup/off-site/copies").problem()).isEqualTo("422 store_denied");
        assertThat(owner.get("/backup/state").ok().at("/offSite/failure/code").asText())
                .isEqualTo("store_denied");
        assertThat(store.names()).hasSize(32);

        set.apply(settings).ok();
        var name = owner.post("/backup/off-site/copies").ok().get("name").asText();
        assertThat(store.names())
                .hasSize(32)
                .contains(name, "old-1", "old-3", "somebody else's")
                .doesNotContain("old-2");
        Restore.check(Files.write(Server.scratchFolder().resolve("shop.zip"), age.decrypt(store.read(name))));

        var state = owner.get("/backup/state").text();
        owner.delete("/backup/off-site").ok();
        var log = owner.get("/locations/head-office/audit").text();
        assertThat(log).contains("backup.off_site", "backup.copy", "backup.off_site_stop");
        assertThat(state).contains(name).doesNotContain("failure");
        assertThat(state + log + server.output()).doesNotContain(ObjectStore.SECRET);
        assertThat(owner.post("/backup/off-site/copies").status()).isEqualTo(404);
    }

    private void asOwner(String sql) throws Exception {
        try (var connection = server.logins().owner().connect()) {
            Login.execute(connection, sql);
        }
    }
}
