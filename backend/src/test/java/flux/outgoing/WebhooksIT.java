package flux.outgoing;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.harness.Client;
import flux.harness.Dump;
import flux.harness.GiftCard;
import flux.harness.Node;
import flux.harness.Receiver;
import flux.harness.Server;
import flux.harness.Shop;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebhooksIT {
    private final Shop shop = new Shop();
    private final Client owner = shop.owner.api;
    private final JsonNode item = shop.stockedItem("10.00");
    private final Receiver receiver = new Receiver();
    private final List<String> added = new ArrayList<>();

    @AfterEach
    void removeWebhooks() {
        added.forEach(owner::delete);
        receiver.close();
    }

    @Test
    void aSaleInAnyBranchArrivesSignedAndWithNoSecretInIt() {
        var webhook = owner.post("/webhooks", "url", receiver.url(), "events", List.of("sale.post"))
                .ok();
        var path = pathOf(webhook);
        var secret = webhook.get("secret").asText();
        var openedLater = new Shop();
        var till = openedLater.till();
        var cashier = openedLater.hireWithPin("cashier");
        var receiptKey = "k".repeat(22);
        var sale = till.signed(
                sale("6.00", line(openedLater.stockedItem("3.00"), 2))
                        .with("number", "T1-7", "note", "Año ☕", "receiptKey", receiptKey, "unheardOf", "1")
                        .with("customerId", openedLater.customer("name", "Ada Byron"), "customerName", "Ada Byron"),
                till.unlock(cashier));

        till.post(sale);
        var request = receiver.await(1).get(0);

        var headers = new HashMap<>(request.headers());
        headers.put("webhook-id", "msg_other");
        var forged = new Receiver.Request(request.address(), headers, request.base64());
        assertThat(Node.judge("webhooks", json("secret", secret, "requests", List.of(request, forged))))
                .extracting(JsonNode::asText)
                .containsExactly("accepted", "No matching signature found");
        assertThat(request.event()).isEqualTo("sale.post " + sale.id());
        assertThat(Stream.of("locationId", "actorId", "label", "body/total", "body/note", "body/lines/0/quantity"))
                .map(field -> request.json().at("/data/" + field).asText())
                .containsExactly(openedLater.id, cashier.id, "T1-7", "6.00", "Año ☕", "2");
        assertThat(request.text())
                .doesNotContain(
                        receiptKey,
                        "Ada",
                        "unheardOf",
                        sale.envelope().at("/proof/mac").asText());

        owner.patch(path, "url", receiver.url() + "2").ok();
        var audit = owner.get("/locations/head-office/audit").text();
        assertThat(audit).contains("webhook.create", "newAddress");
        assertThat(audit + shop.owner.pull() + till.pull() + Server.shared().output())
                .doesNotContain(secret, receiver.token);
        assertThat(owner.get("/webhooks?limit=1000").text())
                .contains(receiver.token)
                .doesNotContain(secret);
    }

    @Test
    void nothingThatSpendsAGiftCardIsSentOrLogged() {
        var path = pathOf(shop.webhook(receiver, "*"));
        var card = new GiftCard();
        var credit = new GiftCard();
        var replacement = new GiftCard();
        var bought = card.buying(item);

        assertThat(shop.owner.pushAll(
                        card.sold("40.00"),
                        bought,
                        returnOf(bought, "1", "10.00").with("payments", List.of(credit.paying("10.00"))),
                        operation("card.adjust", "giftCard", card.code(), "amount", "1.00", "reason", "Goodwill"),
                        operation(
                                "card.stop", "cardId", card.id(), "replacement", replacement.code(), "reason", "Lost")))
                .allMatch(verdict -> verdict.startsWith("applied"));

        var requests = receiver.await(5);
        assertThat(requests.get(0).json().at("/data/body/giftCards").toString()).isEqualTo("[{\"amount\":\"40.00\"}]");
        var told = requests.stream().map(Receiver.Request::text).collect(Collectors.joining()) + log(path);
        for (var each : List.of(card, credit, replacement)) {
            assertThat(told + Server.shared().output()).doesNotContain(each.code(), each.key());
        }
    }

    @Test
    void anErasedCustomerIsNotInWhatIsSentAgain() throws Exception {
        var path = pathOf(shop.webhook(receiver, "*"));
        var id = shop.customer("name", "Ada Byron");
        shop.owner.post(operation("sale.park", "label", "Ada Byron", "lines", List.of(line(item, 1))));
        var sold = shop.owner.post(sale("10.00", line(item, 1)).with("customerId", id, "note", "For Mrs Byron"));
        shop.owner.post(returnOf(sold, "1", "10.00").with("reason", "Ada Byron had two"));
        shop.owner.post(sale("10.00", line(item, 1)).with("note", "Gift wrap"));
        assertThat(receiver.await(4).get(0).text()).doesNotContain("Ada");

        owner.post(shop.path + "/customers/" + id + "/erasure").ok();

        assertThat(Dump.tablesWith("Byron", shop)).doesNotContain("payloads", "messages");
        awaitLog(path, Collections.nCopies(4, "delivered 1 204 -").toArray(String[]::new));
        log(path)
                .forEach(delivery -> owner.post(
                                path + "/deliveries/" + delivery.get("id").asText() + "/resend")
                        .ok());
        assertThat(receiver.await(8).subList(4, 8))
                .map(request -> request.json().at("/data/body"))
                .map(body -> body.path("total").asText("-") + " "
                        + body.path("note").asText(body.path("reason").asText("-")))
                .containsExactlyInAnyOrder("- -", "10.00 ***", "10.00 *** had two", "10.00 Gift wrap");
    }

    @Test
    void onlyWhatIsPostedIsAnnouncedAndOnlyOnceAndHeldWorkWhenItIsApproved() {
        var path = pathOf(shop.webhook(receiver, "sale.post", "sale.void", "customer.add"));
        var cashier = shop.cashier();
        var sold = sale("10.00", line(item, 1));
        var misnamed = sale("10.00", line(item, 1, "itemId", UUID.randomUUID()));
        var declined = sale("5.00", line(item, 1, "unitPrice", "5"));
        var voidRequest = operation("void.request", "saleId", sold.id(), "reason", "Rung up twice");

        assertThat(cashier.pushAll(sold, sold, misnamed, declined, voidRequest, operation("sale.post")))
                .map(verdict -> verdict.replaceFirst(":.*", ""))
                .containsExactly("applied", "applied", "held", "held", "held", "rejected");
        cashier.pushAll(sold, misnamed);
        var elsewhere = new Shop();
        elsewhere.owner.post(sale("1.00", line(elsewhere.item("1.00"), 1)));
        assertThat(log(path).findValuesAsText("documentId")).containsExactly(sold.id());

        var correction = json("from", misnamed.envelope().at("/body/lines/0/itemId"), "to", item.get("id"));
        var customer = operation("customer.add", "name", "Ada Byron", "phone", "5550100");
        shop.owner.pushAll(
                decide(misnamed, "approve").with("corrections", List.of(correction)),
                decide(declined, "decline"),
                decide(voidRequest, "approve"),
                customer);

        assertThat(log(path)).hasSize(4);
        var requests = receiver.await(4);
        assertThat(requests)
                .extracting(Receiver.Request::event)
                .containsExactly(
                        "sale.post " + sold.id(),
                        "sale.post " + misnamed.id(),
                        "sale.void " + voidRequest.id(),
                        "customer.add " + customer.id());
        assertThat(requests.get(1).json().at("/data/body/lines/0/itemId")).isEqualTo(item.get("id"));
        assertThat(requests.get(3).text()).doesNotContain("Ada", "5550100");
    }

    @Test
    void aPushPaysNothingForWebhooksThatWantNoneOfItAndTwoStatementsForAnyThatDo() {
        IntFunction<Integer> statementsFor = size -> Integer.valueOf(shop.owner
                .tryPush(Stream.generate(() -> sale("10.00", line(item, 1)))
                        .limit(size)
                        .toList())
                .header("Flux-Statements"));
        int alone = statementsFor.apply(1);

        pathOf(shop.webhook(receiver, "grn.post"));
        assertThat(statementsFor.apply(1)).isEqualTo(alone);

        Stream.of("sale.post", "*").forEach(event -> pathOf(shop.webhook(receiver, event)));
        assertThat(List.of(statementsFor.apply(1), statementsFor.apply(50))).containsOnly(alone + 2);
    }

    @Test
    void aFailureIsTriedAgainByItselfWhileASilentReceiverHoldsUpNobody() {
        try (var silent = new Receiver()) {
            silent.neverAnswer();
            receiver.answer(500);
            var silentPath = pathOf(shop.webhook(silent, "sale.post"));
            var path = pathOf(shop.webhook(receiver, "sale.post"));
            shop.owner.post(sale("10.00", line(item, 1)));
            silent.await(1);
            receiver.await(1);
            receiver.answer(200);

            shop.owner.post(sale("10.00", line(item, 1)));

            assertThat(receiver.await(3))
                    .extracting(request -> request.headers().get("webhook-id"))
                    .filteredOn(receiver.requests().get(0).headers().get("webhook-id")::equals)
                    .hasSize(2);
            awaitLog(path, "delivered 1 200 -", "delivered 2 200 -");
            assertThat(summary(silentPath)).first().isEqualTo("waiting 0 - -");
        }
    }

    @Test
    void aReceiverThatIsGoneIsTurnedOffAndWhatItMissedCanBeSentAgain() {
        var path = pathOf(shop.webhook(receiver, "sale.post"));
        receiver.answer(exchange -> {
            exchange.getResponseHeaders().add("Retry-After", "3600");
            exchange.sendResponseHeaders(receiver.requests().size() == 1 ? 503 : 410, -1);
        });
        shop.owner.tryPush(
                Stream.generate(() -> sale("10.00", line(item, 1))).limit(3).toList());
        awaitLog(path, "failed 1 - unwanted", "failed 1 410 refused", "waiting 1 503 refused");
        shop.owner.post(sale("10.00", line(item, 1)));

        assertThat(Instant.parse(log(path).at("/2/nextAttemptAt").asText()))
                .isAfter(Instant.now().plusSeconds(3_000));
        assertThat(owner.get(path + "/deliveries?state=failed").ok().get("data"))
                .hasSize(2);
        assertThat(owner.post(path + "/deliveries/resend").problem()).isEqualTo("409 webhook_off");

        receiver.answer(204);
        var turnedOn = owner.patch(path, "active", true).ok();
        assertThat(List.of(
                        turnedOn.get("waiting").asInt(), turnedOn.get("failed").asInt()))
                .containsExactly(1, 2);
        assertThat(owner.post(path + "/deliveries/resend").ok().get("count").asInt())
                .isEqualTo(3);
        awaitLog(path, "delivered 2 204 -", "delivered 2 204 -", "delivered 2 204 -");

        owner.post(path + "/deliveries/" + log(path).at("/0/id").asText() + "/resend")
                .ok();
        awaitLog(path, "delivered 3 204 -", "delivered 2 204 -", "delivered 2 204 -");
        assertThat(receiver.requests().get(5).text())
                .isEqualTo(receiver.requests().get(4).text());
    }

    @Test
    void aMistakenWebhookIsRefusedByItsField() {
        Function<JsonNode, String> refusal = mistake -> {
            var body = json("url", receiver.url(), "events", List.of("sale.void"), "locationId", shop.id);
            var reply = owner.send("POST", "/webhooks", body.setAll((ObjectNode) mistake));
            return reply.problem() + " " + reply.body().path("field").asText();
        };

        assertThat(refusal.apply(json("url", "my shop"))).isEqualTo("422 invalid url");
        assertThat(refusal.apply(json("events", List.of()))).isEqualTo("422 invalid events");
        assertThat(refusal.apply(json("events", List.of("*", "sale")))).isEqualTo("422 invalid events[1]");
        assertThat(refusal.apply(json("locationId", UUID.randomUUID()))).isEqualTo("422 invalid locationId");
        IntStream.range(0, 50).forEach(each -> pathOf(shop.webhook(receiver, "sale.void")));
        assertThat(refusal.apply(json())).startsWith("409 too_many_webhooks");
    }

    private String pathOf(JsonNode webhook) {
        var path = "/webhooks/" + webhook.get("id").asText();
        added.add(path);
        return path;
    }

    private JsonNode log(String path) {
        return owner.get(path + "/deliveries").ok().get("data");
    }

    /** Latest first, as in {@code waiting 1 500 refused}: the state, attempts, status and failure. */
    private List<String> summary(String path) {
        return log(path)
                .valueStream()
                .map(delivery -> Stream.of("state", "attempts", "status", "failure")
                        .map(field -> delivery.path(field).asText("-"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private void awaitLog(String path, String... expected) {
        Server.await("the log is " + List.of(expected), () -> summary(path).equals(List.of(expected)));
    }
}
