package flux.outgoing;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Node;
import flux.harness.Operations;
import flux.harness.Ports;
import flux.harness.Server;
import flux.harness.Shop;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Runs the web shop that docs/integrating.md shows, straight from that page. */
class WebShopIT {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Shop shop = new Shop();
    private final String address = "http://127.0.0.1:" + Ports.free();

    @Test
    void theManualsWebShopPostsOrdersAndFollowsStock() throws Exception {
        var itemId = shop.stockedItem("4.00", "taxRate", "25").get("id").asText();
        var webhook = shop.owner
                .api
                .post("/webhooks", "url", address + "/flux", "events", List.of("*"), "locationId", shop.id)
                .ok();
        var webShop = start(webhook.get("secret").asText());
        try {
            assertThat(webShop.inputReader().readLine()).isEqualTo("The web shop is open");
            assertThat(onHand(itemId)).isEqualTo("100");

            var orderId = UUID.randomUUID().toString();
            var order = json("id", orderId, "lines", List.of(json("itemId", itemId, "quantity", "3")));
            for (int sent = 0; sent < 2; sent++) {
                assertThat(Operations.parse(post("/orders", order).body())
                                .get("outcome")
                                .asText())
                        .isEqualTo("applied");
            }
            assertThat(shop.sales()).isEqualTo("1 for 15.00");
            Server.await("the order leaves the stock", () -> onHand(itemId).equals("97"));

            shop.manager().post(operation("sale.void", "saleId", orderId, "reason", "Cancelled"));
            Server.await("the void puts it back", () -> onHand(itemId).equals("100"));
            assertThat(post("/flux", json("type", "sale.post")).statusCode()).isEqualTo(500);
        } finally {
            shop.owner.api.delete("/webhooks/" + webhook.get("id").asText()).ok();
            webShop.destroy();
        }
    }

    private Process start(String secret) throws IOException {
        var manual = Files.readString(Path.of("../docs/integrating.md"));
        var node = Node.running(manual.replaceFirst("(?s).*```js\n(// web-shop.mjs.*?)```.*", "$1"));
        var key = shop.key("store_manager").api;
        node.environment()
                .putAll(Map.of(
                        "BRANCH_URL",
                        key.address() + "/api/v1" + shop.path,
                        "API_KEY",
                        key.token(),
                        "WEBHOOK_SECRET",
                        secret,
                        "PORT",
                        String.valueOf(URI.create(address).getPort())));
        return node.start();
    }

    private String onHand(String itemId) {
        var stock = send(HttpRequest.newBuilder(URI.create(address + "/stock"))).body();
        return Operations.parse(stock).path(itemId).asText();
    }

    private HttpResponse<String> post(String path, JsonNode body) {
        return send(HttpRequest.newBuilder(URI.create(address + path))
                .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
