package flux.harness;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A branch of its own for one test: euros, prices without tax, and staff who are hired when first needed. */
public final class Shop {
    public static final String PIN = "246810";

    private static final Map<Server, Client> OWNERS = new ConcurrentHashMap<>();

    public final String id;
    public final String path;
    public final Device owner;
    private final Map<String, Device> staff = new HashMap<>();
    private String supplierId;

    public Shop(Object... settings) {
        this(Server.shared(), settings);
    }

    public Shop(Server server, Object... settings) {
        Midnight.letPass();
        var api = OWNERS.compute(
                server,
                (same, known) -> known != null && known.get("/auth/me").status() == 200 ? known : server.owner());
        var branch = json(
                "code",
                unique(),
                "name",
                "Branch " + unique(),
                "currency",
                "EUR",
                "timeZone",
                "UTC",
                "pricesIncludeTax",
                false);
        id = api.send("POST", "/locations", branch.setAll(json(settings)))
                .ok()
                .get("id")
                .asText();
        path = "/locations/" + id;
        owner = new Device(api, path, api.get("/auth/me").ok().get("id").asText());
    }

    public static String unique() {
        return UUID.randomUUID().toString().substring(0, 8);
    }

    public Device manager() {
        return staff.computeIfAbsent("store_manager", this::hire);
    }

    public Device cashier() {
        return staff.computeIfAbsent("cashier", this::hire);
    }

    public Device auditor() {
        return staff.computeIfAbsent("auditor", this::hire);
    }

    public Device hireWithPin(String role) {
        return hire(role, "pin", PIN);
    }

    public Device hire(String role, Object... more) {
        var username = role + "-" + unique();
        var user = json(
                "username",
                username,
                "displayName",
                username,
                "password",
                Server.PASSWORD,
                "role",
                role,
                "locationIds",
                List.of(id));
        var userId = owner.api
                .send("POST", "/users", user.setAll(json(more)))
                .ok()
                .get("id")
                .asText();
        return new Device(owner.api.signIn(username, Server.PASSWORD), path, userId);
    }

    /** Another program, with an API key of this role that is called "Web shop". */
    public Device key(String role) {
        var made = owner.api
                .post("/api-keys", "name", "Web shop", "role", role, "locationIds", List.of(id))
                .ok();
        var client = new Client(owner.api.address(), made.get("key").asText());
        return new Device(client, path, made.get("id").asText());
    }

    /** A webhook for this branch alone. */
    public JsonNode webhook(Receiver receiver, String... events) {
        return owner.api
                .post("/webhooks", "url", receiver.url(), "events", events, "locationId", id)
                .ok();
    }

    public Till till(Object... more) {
        return new Till(
                this,
                owner.api
                        .send(
                                "POST",
                                path + "/tills",
                                json("name", "Till " + unique()).setAll(json(more)))
                        .ok());
    }

    public JsonNode item(String price, Object... more) {
        return owner.api
                .send(
                        "POST",
                        path + "/items",
                        json("sku", unique(), "name", "Item " + unique(), "price", price)
                                .setAll(json(more)))
                .ok();
    }

    /** An item with a hundred in stock, so that selling it raises no flag. */
    public JsonNode stockedItem(String price, Object... more) {
        var item = item(price, more);
        owner.post(receipt(item, "100", "1.00"));
        return item;
    }

    /** A stocked item that is sold by weight, so that a fraction of it raises no flag. */
    public JsonNode weighedItem(String price) {
        var unit = owner.api
                .post(path + "/units", "name", "kg " + unique(), "fractional", true)
                .ok();
        return stockedItem(price, "unitId", unit.get("id"));
    }

    public void change(JsonNode item, Object... fields) {
        owner.api.patch(path + "/items/" + item.get("id").asText(), fields).ok();
    }

    /** Gives another branch this item, if it lacks it. */
    public void send(JsonNode item, Shop to) {
        var address = path + "/items/" + item.get("id").asText() + "/branches";
        owner.api
                .post(address, "fields", List.of(), "toLocationIds", List.of(to.id))
                .ok();
    }

    /** Sets an edit of the item for a time, in a branch that keeps UTC, and returns the change's id. */
    public String schedule(JsonNode item, Instant time, Object... edit) {
        var changeId = UUID.randomUUID().toString();
        owner.api
                .post(
                        path + "/item-changes",
                        "id",
                        changeId,
                        "itemIds",
                        List.of(item.get("id")),
                        "edit",
                        json(edit),
                        "startsAt",
                        onTheWall(time))
                .ok();
        return changeId;
    }

    public static String onTheWall(Instant time) {
        return time.atOffset(ZoneOffset.UTC).toLocalDateTime().toString();
    }

    public String offer(Object... terms) {
        return owner.api
                .send("POST", path + "/offers", json("name", "Offer").setAll(json(terms)))
                .ok()
                .get("id")
                .asText();
    }

    public String taxGroup(JsonNode... taxes) {
        return owner.api
                .post(path + "/tax-groups", "name", unique(), "taxes", taxes)
                .ok()
                .get("id")
                .asText();
    }

    /** Takes alternating items and quantities. */
    public JsonNode quote(List<Object> goods, Object... more) {
        var lines = IntStream.range(0, goods.size() / 2)
                .mapToObj(line -> json(
                        "itemId",
                        ((JsonNode) goods.get(2 * line)).get("id"),
                        "quantity",
                        goods.get(2 * line + 1).toString()));
        return owner.api
                .send("POST", path + "/quotes", json("lines", lines.toList()).setAll(json(more)))
                .ok();
    }

    /** The sale that a quote comes to, paid in cash. */
    public Draft quoted(List<Object> goods, Object... more) {
        var quote = quote(goods, more);
        return operation("sale.post")
                .enveloped("body", quote.get("sale"))
                .paid("cash", quote.get("total").asText());
    }

    public String customer(Object... more) {
        return owner.api
                .send(
                        "POST",
                        path + "/customers",
                        json("name", "Customer " + unique()).setAll(json(more)))
                .ok()
                .get("id")
                .asText();
    }

    public String supplier() {
        if (supplierId == null) {
            supplierId = owner.api
                    .post(path + "/suppliers", "name", "Supplier")
                    .ok()
                    .get("id")
                    .asText();
        }
        return supplierId;
    }

    public void policy(Object... fields) {
        owner.api.patch(path + "/policy", fields).ok();
    }

    /** A goods receipt of one line, dated well before anything else that a test does today. */
    public Draft receipt(JsonNode item, String quantity, String unitCost, Object... more) {
        var line = json("itemId", item.get("id"), "quantity", quantity, "unitCost", unitCost)
                .setAll(json(more));
        return operation("grn.post", "supplierId", supplier(), "lines", List.of(line))
                .ago(Duration.ofHours(12));
    }

    public Draft lot(JsonNode item, String batchNo, String quantity, int daysToExpiry) {
        return receipt(
                item,
                quantity,
                "2.50",
                "batchNo",
                batchNo,
                "expiresOn",
                LocalDate.now(ZoneOffset.UTC).plusDays(daysToExpiry).toString());
    }

    public JsonNode read(String subPath) {
        return owner.api.get(path + subPath).ok();
    }

    public JsonNode stock(JsonNode item) {
        return read("/stock/" + item.get("id").asText());
    }

    public String onHand(JsonNode item) {
        return stock(item).get("onHand").asText();
    }

    /** As in {@code A=4}, first to expire first. */
    public List<String> lots(JsonNode item) {
        return stock(item)
                .get("lots")
                .valueStream()
                .map(lot ->
                        lot.get("batchNo").asText() + "=" + lot.get("onHand").asText())
                .toList();
    }

    public String balance(String customerId) {
        return read("/customers/" + customerId).get("balance").asText();
    }

    /** The count and total of all sales, as in {@code 2 for 40.00}. */
    public String sales() {
        var summary = read("/reports/sales-summary?from=2000-01-01&to=2100-01-01");
        return summary.get("count") + " for " + summary.get("total").asText();
    }

    /** Today's rows of a report, each as these of its cells, with a dash for an empty one. */
    public List<String> report(String name, String... columns) {
        return read("/reports/" + name)
                .get("data")
                .valueStream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.get("cells").path(column).asText("-"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** A shift's lines that saw any money, as in {@code cash 20.00 -5.00 = 15.00}: sales, refunds and what is expected. */
    public List<String> tenders(Draft shift) {
        return read("/shifts/" + shift.id())
                .get("tenders")
                .valueStream()
                .map(line -> "%s %s %s = %s"
                        .formatted(
                                line.path("way").asText(line.get("method").asText()),
                                line.get("sales").asText(),
                                line.get("refunds").asText(),
                                line.get("expected").asText()))
                .filter(line -> !line.endsWith(" 0.00 0.00 = 0.00"))
                .toList();
    }

    public List<String> auditKinds() {
        return read("/audit?limit=1000")
                .get("data")
                .valueStream()
                .map(entry -> entry.get("kind").asText())
                .toList();
    }
}
