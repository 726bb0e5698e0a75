package flux.storage;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.exchange;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.unreceipted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flux.accounting.ControlAccounts;
import flux.harness.DataFolders;
import flux.harness.Device;
import flux.harness.Node;
import flux.harness.ObjectStore;
import flux.harness.Operations.Draft;
import flux.harness.Receiver;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.SmallDisk;
import flux.harness.Stocking;
import flux.inventory.buying.Ordering;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RestoreIT {
    /** A device's memory of an operation, with the last seal that it was given. */
    private record Kept(Device device, Draft operation) {}

    private final List<Kept> kept = new ArrayList<>();

    @Test
    void tillsBringBackEverythingSinceTheBackupWithoutItBeingJudgedAgain() throws Exception {
        var store = new ObjectStore();
        var environment = new HashMap<>(Receiver.ALLOWED);
        environment.put("FLUX_OWNER_PASSWORD", Server.PASSWORD);
        try (var receiver = new Receiver();
                var server = Server.start(DataFolders.empty(), environment)) {
            var shop = new Shop(server);
            var webhook = shop.webhook(receiver, "drawer.open");
            var item = shop.stockedItem("10.00");
            var bought = shop.item("2.00");
            var manager = shop.manager();
            var one = shop.till();
            var two = shop.till();
            var key = one.unlock(shop.hireWithPin("cashier"));
            Function<String, Draft> at = price -> one.signed(sale(price, line(item, 1, "unitPrice", price)), key);
            var neighbour = new Shop(server);
            var sent = neighbour.stockedItem("4.00");
            var cards = new LostCards(server);
            var heldAtBackup = send(one, at.apply("7.00"));
            send(one, at.apply("10.00"));
            one.pull();
            var journal = shop.path + "/journal?from=2000-01-01";
            var handedOver = shop.owner.api.get(journal + "&format=hledger").text();
            var keys = shop.owner.api.post("/backup/key").ok();
            shop.owner
                    .api
                    .send(
                            "PUT",
                            "/backup/off-site",
                            store.settings(keys.get("publicKey").asText()))
                    .ok();
            var copy = shop.owner
                    .api
                    .post("/backup/off-site/copies")
                    .ok()
                    .get("name")
                    .asText();

            var customer = send(two, one.signed(operation("customer.add", "name", "Added at the till"), key));
            var toCustomer = send(two, one.signed(sale("10.00", line(item, 1)).with("customerId", customer.id()), key));
            manager.post(decide(customer, "approve"));
            send(one, one.signed(operation("bill.discard", "lines", List.of(line(item, 3))), key));
            send(one, one.signed(operation("drawer.open", "reason", "Change"), key));
            send(manager, exchange(toCustomer, "10.00", line(item, 2)).paid("card", "10.00"));
            send(manager, unreceipted("30.00", line(item, 3, "restock", true)));
            cards.trade();
            var supplier = "/suppliers/" + shop.supplier();
            shop.owner.api.patch(shop.path + supplier, "creditDays", 30).ok();
            send(
                    manager,
                    shop.receipt(bought, "10", "1")
                            .with("tax", "2", "freight", "3")
                            .ago(Duration.ofDays(5)));
            var paid = operation("supplier.payment", "supplierId", shop.supplier(), "amount", "40", "method", "bank");
            send(manager, paid);
            send(manager, operation("supplier.reverse", "documentId", paid.id(), "reason", "Mistyped"));
            send(manager, paid.copy().enveloped("id", UUID.randomUUID()).with("amount", "4"));
            var approved = send(two, at.apply("6.00"));
            var declined = send(two, at.apply("5.00"));
            var stillHeld = send(one, at.apply("8.00"));
            send(manager, decide(approved, "approve"));
            manager.pushAll(
                    decide(heldAtBackup, "approve"), decide(declined, "decline").with("goodsReturned", false));
            shop.policy("cashierMaxDiscountPercent", "25");
            send(one, at.apply("7.50"));
            send(two, two.signed(sale("10.00", line(item, 1)), two.unlock(shop.hireWithPin("cashier"))));
            var newItem = shop.item("3.00", "name", "Made after the backup");
            var ofNewItem = send(one, one.signed(sale("3.00", line(newItem, 1, "name", "Made after the backup")), key));
            var transfer = operation(
                    "transfer.dispatch",
                    "toLocationId",
                    shop.id,
                    "lines",
                    List.of(json("itemId", sent.get("id"), "quantity", "10")));
            var cancel = operation("transfer.cancel", "transferId", transfer.id(), "reason", "The rest is needed here");
            send(neighbour.owner, transfer);
            send(
                    manager,
                    operation(
                            "transfer.receive",
                            "transferId",
                            transfer.id(),
                            "lines",
                            List.of(json("line", 1, "accepted", "7", "damaged", "0", "missing", "0"))));
            send(neighbour.owner, cancel);
            var ordered = Ordering.goods(item, "9", "1.00");
            var order = send(manager, Ordering.orderOf(shop, ordered));
            var delivery = send(manager, Ordering.deliveryOf(shop, order, ordered));
            send(manager, Stocking.reversalOf(delivery));
            send(manager, Ordering.closingOf(send(manager, Ordering.orderOf(shop, ordered))));
            var adopted = shop.read("/items?sku=" + sent.get("sku").asText()).at("/data/0");
            kept.forEach(each -> each.operation()
                    .enveloped(
                            "seal",
                            each.device().results(each.operation()).get(0).get("seal")));
            assertThat(shop.sales()).isEqualTo("8 for 73.50");

            receiver.await(1);
            server.close();
            PrivateFiles.deleteFolder(server.folder);
            boolean isSmall = SmallDisk.isPossible();
            environment.remove("FLUX_OWNER_PASSWORD");
            environment.put("FLUX_BACKUP_ROUND", "1s");
            server.restart(environment, isSmall ? SmallDisk.at(server.folder) : List.of());
            assertThat(Stream.of(one, manager)
                            .map(device -> device.tryPush(List.of()).problem()))
                    .containsOnly("503 not_set_up");
            new NewComputer(server)
                    .restoreAfterMistakes(
                            store.read(copy), keys.get("secretKey").asText());

            assertThat(shop.sales()).isEqualTo("1 for 10.00");
            assertThat(one.api
                            .get(shop.path + "/sync/pull?cursor=" + one.cursor())
                            .ok()
                            .get("reset")
                            .asBoolean())
                    .isTrue();
            cards.assertAllComeBack();
            Collections.reverse(kept);
            for (int round = 0; round < 2; round++) {
                kept.forEach(each -> each.device().push(each.operation()));
            }

            assertThat(List.of(shop.sales(), shop.onHand(item))).containsExactly("7 for 70.50", "95");
            assertThat(List.of(neighbour.onHand(sent), shop.onHand(adopted))).containsExactly("93", "7");
            assertThat(shop.read("/sales/" + toCustomer.id())
                            .get("customerName")
                            .asText())
                    .isEqualTo("Added at the till");
            assertThat(shop.report("traces", "kind", "value"))
                    .containsExactlyInAnyOrder("Taken off a bill 30.00", "Drawer opened -");
            assertThat(shop.stock(item).get("onOrder").asText()).isEqualTo("9");
            assertThat(shop.read("/orders/" + order.id()).get("number").asText())
                    .isEqualTo("ORD-000001");
            assertThat(shop.read(supplier).get("balance").asText()).isEqualTo("111.00");
            assertThat(shop.read(supplier + "/statement?from=2000-01-01")
                            .at("/lines/0/dueOn")
                            .asText())
                    .as("by the terms that the restore lost")
                    .isEqualTo(LocalDate.now(ZoneOffset.UTC).plusDays(25).toString());
            var announced = receiver.await(2);
            assertThat(announced.get(1).headers())
                    .containsEntry("webhook-id", announced.get(0).headers().get("webhook-id"));
            assertThat(Node.judge("webhooks", json("secret", webhook.get("secret"), "requests", announced)))
                    .extracting(JsonNode::asText)
                    .containsOnly("accepted");
            assertThat(two.push(declined)).isEqualTo("rejected: declined");
            assertThat(shop.read("/reviews").get("data"))
                    .extracting(held -> held.get("id").asText())
                    .containsExactly(stillHeld.id(), ofNewItem.id());
            assertThat(shop.read("/reviews/" + ofNewItem.id())
                            .at("/reasons/0/message")
                            .asText())
                    .contains("Made after the backup");
            assertThat(shop.owner
                            .api
                            .get(journal)
                            .ok()
                            .at("/lastDownload/restoredSince")
                            .asBoolean())
                    .isTrue();
            assertThat(shop.owner.api.get(journal + "&format=hledger").text())
                    .startsWith(handedOver)
                    .containsOnlyOnce("correcting entry");
            assertThat(new ControlAccounts(shop.owner.api, shop.path)
                            .now(LocalDate.now(ZoneOffset.UTC))
                            .differences())
                    .isEmpty();
            assertThat(BooksCheck.differences(server.logins())).isEmpty();

            Server.await(
                    "the copies go on by themselves",
                    () -> state(shop).at("/offSite/copies").size() == 1);
            assertThat(store.names()).hasSize(2).contains(copy);
            assumeTrue(isSmall, "This system cannot give a test a small disk of its own");
            assertAFillingDiskIsToldOf(server, shop);
            assertAFullDiskLosesNothing(server);
        }
    }

    private static void assertAFillingDiskIsToldOf(Server server, Shop shop) throws IOException {
        var backups = server.files().resolve("backups");
        Server.await("the daily backup is there", () -> holdsADailyBackup(backups));
        var disk = new SmallDisk(server);
        disk.fillLeaving(40 << 20);
        PrivateFiles.deleteFolder(backups);

        Server.await(
                "the next one fails",
                () -> state(shop).at("/dailyFailure/code").asText().equals("disk_full"));
        assertThat(state(shop).at("/disks/0/filling").asBoolean()).isTrue();
        assertThat(shop.owner.api.post("/backup/off-site/copies").problem()).isEqualTo("503 disk_full");
        assertThat(shop.owner.api.get("/backup").status()).isEqualTo(200);

        disk.makeRoom();
        Server.await("it is made after all", () -> !state(shop).has("dailyFailure"));
        assertThat(holdsADailyBackup(backups)).isTrue();
    }

    private static void assertAFullDiskLosesNothing(Server server) throws Exception {
        var shop = new Shop(server);
        var item = shop.stockedItem("1.00");
        var sales = Stream.generate(() -> sale("1.00", line(item, 1))).limit(90).toList();
        shop.owner.pushAll(sales.subList(0, 5).toArray(Draft[]::new));
        var postgres = server.postgres();
        var owner = server.logins().owner();
        var disk = new SmallDisk(server);
        disk.fillLeaving(0);

        var refusal = shop.owner.tryPush(sales);
        assertThat(refusal.problem()).isEqualTo("503 disk_full");
        assertThat(refusal.header("Retry-After")).isNotEmpty();
        assertThat(shop.sales()).isEqualTo("5 for 5.00");

        // PostgreSQL gives up when its write-ahead log needs another file.
        try (var connection = owner.connect()) {
            var flood = "select pg_logical_emit_message(true, '', repeat('x', 1000000)) from generate_series(1, 200)";
            assertThatThrownBy(() -> Login.execute(connection, flood)).isInstanceOf(SQLException.class);
        }
        Server.await("PostgreSQL has stopped", () -> postgres.info().command().isEmpty());
        Server.await("Flux says why", () -> server.output().contains("until there is room on the disk"));
        assertThat(shop.owner.tryPush(sales).status()).isEqualTo(503);

        disk.makeRoom();
        Server.await("Flux is back", () -> shop.owner.tryPush(sales).status() != 503);
        assertThat(List.of(shop.sales(), shop.onHand(item))).containsExactly("90 for 90.00", "10");
        assertThat(BooksCheck.differences(server.logins())).isEmpty();
    }

    private static boolean holdsADailyBackup(Path folder) {
        var daily = folder.toFile().list((parent, name) -> name.startsWith("daily-"));
        return daily != null && daily.length == 1;
    }

    private static JsonNode state(Shop shop) {
        return shop.owner.api.get("/backup/state").ok();
    }

    private Draft send(Device device, Draft operation) {
        device.push(operation);
        kept.add(new Kept(device, operation));
        return operation;
    }
}
