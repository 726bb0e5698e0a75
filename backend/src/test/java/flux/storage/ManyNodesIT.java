package flux.storage;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flux.harness.AgeProgram;
import flux.harness.Authenticator;
import flux.harness.Client;
import flux.harness.Device;
import flux.harness.GiftCard;
import flux.harness.Operations.Draft;
import flux.harness.Receiver;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Together;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Two nodes on one hosted database behind PgBouncer, which began as a backup of an embedded one. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ManyNodesIT {
    private HostedDatabase database;
    private Server one;
    private Server two;
    private final Receiver receiver = new Receiver();

    @BeforeAll
    void moveToAHostedDatabase() throws Exception {
        var file = Server.scratchFolder().resolve("shop.zip");
        var before = new Shop();
        before.owner.post(sale("5.00", line(before.item("5.00"), 1)));
        assertThat(Server.run("backup", file, "--data", Server.shared().folder).output())
                .contains("Backed up");
        var age = new AgeProgram();

        database = new HostedDatabase();
        assertThat(Server.run(database.byProject(), "prepare-database").output())
                .contains("The roles shop_owner and shop_app are ready");
        assertThat(Server.run(database.direct(), "restore", age.encrypt(file), "--key", age.keyFile)
                        .output())
                .contains("Restored");
        var environment = new HashMap<>(database.pooled());
        environment.putAll(Receiver.ALLOWED);
        var nodes = Together.run(2, node -> Server.start(Server.scratchFolder(), environment));
        one = nodes.get(0);
        two = nodes.get(1);

        assertThat(two.owner()
                        .get(before.path + "/reports/sales-summary?from=2020-01-01")
                        .ok()
                        .get("total")
                        .asText())
                .isEqualTo("5.00");
    }

    @AfterAll
    void stop() throws IOException {
        Stream.of(one, two).filter(Objects::nonNull).forEach(Server::close);
        database.close();
        receiver.close();
    }

    @Test
    void bothTakeTheSameBatchAtOnceAndItPostsOnce() {
        var shop = new Shop(one);
        var item = shop.stockedItem("1.00");
        var devices = List.of(shop.owner, onTwo(shop, shop.owner));
        var batch = Stream.generate(() -> sale("1.00", line(item, 1))).limit(50).toArray(Draft[]::new);

        var answers = Together.run(2, node -> devices.get(node).results(batch));

        assertThat(answers.get(0)).isEqualTo(answers.get(1));
        assertThat(List.of(shop.sales(), shop.onHand(item))).containsExactly("50 for 50.00", "50");
    }

    @Test
    void aSignInCodeThatReachesBothAtOnceWorksOnce() {
        var manager = new Shop(one).manager().api;
        var username = manager.get("/auth/me").ok().get("username");
        var login = json(
                "username",
                username,
                "password",
                Server.PASSWORD,
                "code",
                Authenticator.turnOn(manager).nextCode());

        var statuses = Together.run(
                2,
                node -> List.of(one, two)
                        .get(node)
                        .stranger()
                        .send("POST", "/auth/login", login)
                        .status());

        assertThat(statuses).containsExactlyInAnyOrder(200, 401);
    }

    @Test
    void aNodeIsKilledUnderLoadAndNothingIsLost() throws SQLException {
        var shop = new Shop(one);
        var item = shop.item("1.00");
        var doomed = onTwo(shop, shop.owner);
        shop.webhook(receiver, "drawer.open");
        var confirmed = new AtomicInteger();

        var failovers = Together.run(4, till -> {
            int failed = 0;
            for (int round = 0; round < 10; round++) {
                var sales = Stream.generate(() -> sale("1.00", line(item, 1))).limit(20);
                var batch = Stream.concat(sales, Stream.of(operation("drawer.open", "reason", "Change")))
                        .toArray(Draft[]::new);
                try {
                    doomed.pushAll(batch);
                } catch (UncheckedIOException gone) {
                    failed++;
                    shop.owner.pushAll(batch);
                }
                if (confirmed.incrementAndGet() == 12) {
                    two.kill();
                }
            }
            return failed;
        });
        var crowded = crowdTheQueue(shop);
        two.restart();

        assertThat(failovers).anyMatch(failed -> failed > 0);
        assertThat(shop.sales()).isEqualTo("800 for 800.00");
        assertThat(BooksCheck.differences(database.logins())).isEmpty();
        // Whatever the dead node had in hand would be free again in some seconds.
        asOwner(
                "update flux.messages set due_at = now() where due_at is not null and type = 'drawer.open' returning 1");
        Server.await(
                "every push has been announced",
                () -> receiver.requests().stream()
                                .map(Receiver.Request::event)
                                .distinct()
                                .count()
                        == 40);
        assertThat(receiver.requests()).hasSizeLessThanOrEqualTo(42);
        var states = "select coalesce(failure, 'waiting') || ' ' || count(*) from flux.messages where listener_id = '"
                + crowded + "' group by failure order by 1";
        Server.await("the queue is tidied", () -> asOwner(states).equals(List.of("overflow 2", "waiting 50000")));
        assertThat(asOwner("select content from flux.payloads where location_id = '" + shop.id + "'"))
                .hasSize(40)
                .doesNotContain("old");
    }

    /** A node tidies when it starts. This leaves it a message from 1970, and two more than may wait for one listener. */
    private UUID crowdTheQueue(Shop shop) {
        var listenerId = UUID.randomUUID();
        asOwner("""
                with old as (insert into flux.payloads values ('%1$s', '%3$s', 'old'))
                insert into flux.messages (location_id, event_id, listener_id, channel, type, subject_id, label, due_at)
                select '%1$s', case when n = 0 then '%3$s' else ('f' || lpad(n::text, 31, '0'))::uuid end,
                       '%2$s', 'webhook', 'sale.post', '%2$s', '', now() + interval '1 day'
                from generate_series(0, 50002) n returning 1
                """.formatted(shop.id, listenerId, new UUID(0, 1)));
        return listenerId;
    }

    private List<String> asOwner(String sql) {
        try (var connection = database.logins().owner().connect()) {
            return Login.column(connection, sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Test
    void anApprovalGivenOnOneNodeReachesATillOnTheOther() {
        var shop = new Shop(one);
        var till = shop.till();
        var bill = json("lines", List.of(line(shop.item("10.00"), 1, "unitPrice", "7")), "total", "7", "credit", "0");
        var request =
                till.signed(operation("approval.request", "bill", bill), till.unlock(shop.hireWithPin("cashier")));
        var manager = shop.manager();
        var remote = onTwo(shop, till);
        remote.push(request);
        remote.pull();
        var waiting = CompletableFuture.supplyAsync(() -> remote.api
                .get(shop.path + "/sync/wait?cursor=" + remote.cursor())
                .ok());

        manager.post(decide(request, "approve"));

        assertThat(waiting.join().get("changed").asBoolean()).isTrue();
        assertThat(remote.pull("outcome")).extracting(Device::verdict).containsExactly("applied");
    }

    @Test
    void wrongPasswordsAreCountedAcrossNodes() {
        IntStream.range(0, 10)
                .forEach(guess -> (guess % 2 == 0 ? one : two)
                        .stranger()
                        .post("/auth/login", "username", "guessed", "password", "x"));

        assertThat(one.stranger()
                        .post("/auth/login", "username", "guessed", "password", "x")
                        .status())
                .isEqualTo(429);
    }

    @Test
    void noScopeLeaksToTheNextClientOfAConnection() {
        var shops = List.of(new Shop(one), new Shop(two));
        shops.forEach(shop -> shop.item("1.00", "name", shop.id));

        var seen = Together.run(
                3,
                client -> Stream.generate(() -> client == 2
                                ? unscopedItems()
                                : shops.get(client).read("/items").findValuesAsText("name"))
                        .limit(40)
                        .flatMap(List::stream)
                        .distinct()
                        .toList());

        assertThat(seen).containsExactly(List.of(shops.get(0).id), List.of(shops.get(1).id), List.of());
    }

    @Test
    void aPoolersProjectIsInNoRolesName() throws SQLException {
        try (var connection = database.logins().owner().connect()) {
            assertThat(Login.column(connection, "select rolname from pg_roles where rolname like 'shop%'"))
                    .containsExactlyInAnyOrder("shop_owner", "shop_app");
        }
    }

    @Test
    void aDatabaseIsRefusedUnderAnotherNameThanItsCertificateHas() {
        var refused = Server.run(database.pooledAt("localhost"), "verify");

        assertThat(refused.exitCode()).isNotZero();
        assertThat(refused.output()).contains("hostname localhost could not be verified");
    }

    @Test
    void aDatabaseWhoseAuthorityJavaDoesNotKnowIsRefusedUntilTheAddressNamesIt() throws SQLException {
        var url = database.pooled().get("FLUX_DB_URL");
        var password = database.logins().app().password();
        var unknown = new Login(DatabaseUrl.forDriver("URL", url), "shop_app", password);
        var root = URLEncoder.encode(database.authority().toString(), UTF_8);
        var named = new Login(DatabaseUrl.forDriver("URL", url + "&sslrootcert=" + root), "shop_app", password);

        assertThatThrownBy(unknown::connect).hasMessageContaining("unable to find valid certification path");
        assertThat(Schema.roleName(named)).isEqualTo("shop_app");
    }

    @Test
    void logsAreJsonAndNameTheRequest() {
        var requestId = one.stranger().get("/setup").header("Flux-Request-Id");

        Server.await(
                "the request is logged",
                () -> one.output().lines().anyMatch(line -> line.contains(requestId) && line.endsWith("}")));
        assertThat(one.output().lines().filter(line -> line.contains(requestId)))
                .singleElement()
                .asString()
                .startsWith("{")
                .contains("/api/v1/setup");
    }

    @Test
    void aGiftCardsCodeIsNotInTheLogOfRequests() {
        var path = "/locations/" + UUID.randomUUID() + "/gift-cards/";
        var code = new GiftCard().code();

        one.owner().get(path + code);

        Server.await("the request is logged", () -> one.output().contains(path));
        assertThat(one.output()).contains(path + "*** ").doesNotContain(code);
    }

    private List<String> unscopedItems() {
        try (var connection = database.logins().app().connect()) {
            return Login.column(connection, "select name from flux.items");
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private Device onTwo(Shop shop, Device device) {
        return new Device(new Client(two.stranger().address(), device.api.token()), shop.path, device.id);
    }
}
