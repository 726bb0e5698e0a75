package flux.sharing;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Server;
import flux.harness.Shop;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The only active branches of a server, so that "every branch" means these. */
final class Business {
    final Shop high;
    final Shop harbour;
    final Shop station;
    final Client owner;

    Business(Server server, Object... settingsOfStation) {
        var api = server.owner();
        for (var branch : api.get("/locations").ok().get("data")) {
            if (branch.get("active").asBoolean()) {
                api.patch("/locations/" + branch.get("id").asText(), "active", false)
                        .ok();
            }
        }
        for (var change : api.get("/unfinished-changes").ok().get("data")) {
            api.delete("/unfinished-changes/" + change.get("id").asText()).ok();
        }
        high = new Shop(server);
        harbour = new Shop(server);
        station = new Shop(server, settingsOfStation);
        owner = high.owner.api;
    }

    JsonNode add(String list, Object... fields) {
        return owner.post(high.path + "/" + list + "?everyBranch=true", fields).ok();
    }

    void change(Shop from, String list, JsonNode row, Object... fields) {
        owner.patch(from.path + "/" + list + "/" + row.get("id").asText() + "?everyBranch=true", fields)
                .ok();
    }

    JsonNode load(String list, String file) {
        return owner.send("POST", high.path + "/" + list + "/import?everyBranch=true", file)
                .ok();
    }

    static JsonNode item(Shop shop, String sku) {
        return shop.read("/items?sku=" + sku).get("data").get(0);
    }

    /** These fields of each row of a list, a branch at a time, as in {@code Milk 1.20, Tea 2.00}. */
    List<String> each(String list, String... fields) {
        return Stream.of(high, harbour, station)
                .map(shop -> rows(shop, list, fields))
                .toList();
    }

    static String rows(Shop shop, String list, String... fields) {
        return shop.read("/" + list)
                .get("data")
                .valueStream()
                .map(row -> Stream.of(fields)
                        .map(field -> row.at("/" + field).asText("-"))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", "));
    }

    /** As in {@code Milk: sku_taken Bread}, latest first. */
    List<String> unfinished() {
        return owner.get("/unfinished-changes")
                .ok()
                .get("data")
                .valueStream()
                .map(change -> change.get("label").asText() + ": "
                        + (change.at("/snags/0/code").asText("waiting") + " "
                                        + change.at("/snags/0/other").asText())
                                .strip())
                .toList();
    }

    String latestUnfinished() {
        return "/unfinished-changes/"
                + owner.get("/unfinished-changes").ok().at("/data/0/id").asText();
    }
}
