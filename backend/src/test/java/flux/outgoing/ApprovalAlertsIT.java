package flux.outgoing;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Device;
import flux.harness.Operations.Draft;
import flux.harness.Phone;
import flux.harness.Receiver;
import flux.harness.Server;
import flux.harness.Shop;
import flux.storage.Login;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ApprovalAlertsIT {
    private static final String ALERTS = "/approval-alerts";

    private final Shop shop = new Shop("name", "Harbour");
    private final JsonNode item = shop.stockedItem("10.00");
    private final Device cashier = shop.hire("cashier", "displayName", "Sam");
    private final Map<Client, Phone> phones = new HashMap<>();

    @AfterEach
    void unsubscribe() {
        phones.forEach((person, phone) -> {
            person.delete(ALERTS);
            phone.service.close();
        });
    }

    @Test
    void eachWhoMayDecideIsToldInTheirLanguageAndNoCustomerIsNamed() {
        var owner = subscribe(shop.owner.api);
        var manager = subscribe(shop.hire("store_manager", "language", "es").api);
        var stranger = subscribe(new Shop().manager().api);
        var pastAnyManager = soldAt("2.00");
        var small = soldAt("7.00").with("customerId", shop.customer("name", "Ada Byron"), "note", "For Ada");

        cashier.pushAll(sale("10.00", line(item, 1)), pastAnyManager, small);
        cashier.push(small);
        awaitQuiet();

        assertThat(owner.await(2))
                .extracting(opened -> opened.at("/alert/body").asText())
                .containsExactlyInAnyOrder("Sale · €2.00 · Sam", "Sale · €7.00 · Sam");
        assertThat(manager.await(1)).singleElement().satisfies(opened -> {
            assertThat(opened.get("alert"))
                    .isEqualTo(json(
                            "title", "Por aprobar · Harbour",
                            "body", "Venta · 7,00\u00a0€ · Sam",
                            "url", "/office/approvals/" + small.id() + "?branch=" + shop.id,
                            "tag", small.id(),
                            "lang", "es"));
            assertThat(opened.get("key"))
                    .isEqualTo(shop.owner.api.get(ALERTS).ok().get("publicKey"));
            assertThat(manager.service.url())
                    .startsWith(opened.at("/claims/aud").asText() + "/in");
        });
        assertThat(manager.service.requests().get(0).headers()).containsEntry("ttl", "3600");
        assertThat(stranger.service.requests()).isEmpty();
    }

    @Test
    void aBacklogRingsThreeTimesAndWhatIsWithdrawnOrOnlyWaitsNotAtAll() {
        var manager = subscribe(shop.manager().api);
        var backlog = Stream.generate(() -> soldAt("7.00")).limit(5).toList();
        var bill = json("lines", List.of(line(item, 1, "unitPrice", "7")), "total", "7", "credit", "0");
        var request = operation("approval.request", "bill", bill);
        var others = Stream.of(
                request,
                operation("approval.withdraw", "operationId", request.id()),
                operation("void.request", "saleId", UUID.randomUUID(), "reason", "Its sale is on another till"));

        cashier.pushAll(Stream.concat(backlog.stream(), others).toArray(Draft[]::new));
        awaitQuiet();

        assertThat(manager.await(3))
                .extracting(opened -> opened.at("/alert/tag").asText())
                .containsExactlyElementsOf(
                        backlog.stream().skip(2).map(Draft::id).toList());
    }

    @Test
    void aSubscriptionIsDroppedWhenItDiesOrItsHolderLeaves() {
        var dead = shop.hire("store_manager");
        var disabled = shop.hire("store_manager");
        var optedOut = shop.hire("store_manager");
        var username = shop.manager().api.get("/auth/me").ok().get("username").asText();
        var signedIn =
                Server.shared().stranger().post("/auth/login", "username", username, "password", Server.PASSWORD);
        var signedOut =
                new Client(dead.api.address(), signedIn.ok().get("accessToken").asText());
        subscribe(dead.api).service.answer(410);
        var gone = Stream.of(disabled.api, optedOut.api, signedOut)
                .map(this::subscribe)
                .toList();
        assertThat(dead.api.get(ALERTS).ok().get("subscribed").asBoolean()).isTrue();

        shop.owner.api.patch("/users/" + disabled.id, "active", false).ok();
        optedOut.api.delete(ALERTS).ok();
        var cookies = signedIn.response().headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.replaceFirst(";.*", ""))
                .collect(Collectors.joining("; "));
        signedOut.send("POST", "/auth/logout", null, "Cookie", cookies).ok();
        cashier.push(soldAt("7.00"));
        awaitQuiet();

        assertThat(gone)
                .allSatisfy(phone -> assertThat(phone.service.requests()).isEmpty());
        assertThat(dead.api.get(ALERTS).ok().get("subscribed").asBoolean()).isFalse();
        assertThat(count("listeners where branch_id = '" + shop.id + "'")).isZero();
    }

    @Test
    void aBrowserHasOneSubscriberWhoIsAPersonAndGivesRealKeys() {
        var first = shop.hire("store_manager").api;
        var second = shop.manager().api;
        var subscription = subscribe(first).subscription();
        second.send("PUT", ALERTS, subscription).ok();
        second.send("PUT", ALERTS, subscription).ok();

        assertThat(first.get(ALERTS).ok().get("subscribed").asBoolean()).isFalse();
        assertThat(count("listeners where branch_id = '" + shop.id + "'")).isOne();
        assertThat(shop.key("store_manager")
                        .api
                        .send("PUT", ALERTS, subscription)
                        .status())
                .isEqualTo(403);
        subscription.withObject("keys").put("p256dh", "B" + "A".repeat(86));
        assertThat(second.send("PUT", ALERTS, subscription).text()).contains("must be a P-256 public key");
        second.delete(ALERTS).ok();
    }

    private Draft soldAt(String price) {
        return sale(price, line(item, 1, "unitPrice", price));
    }

    private Phone subscribe(Client person) {
        var phone = new Phone(new Receiver());
        person.send("PUT", ALERTS, phone.subscription()).ok();
        phones.put(person, phone);
        return phone;
    }

    private void awaitQuiet() {
        Server.await(
                "nothing is left to send",
                () -> count("messages where due_at is not null and location_id = '" + shop.id + "'") == 0);
    }

    private static int count(String rows) {
        try (var connection = Server.shared().logins().owner().connect()) {
            return Integer.parseInt(Login.column(connection, "select count(*) from flux." + rows)
                    .get(0));
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
