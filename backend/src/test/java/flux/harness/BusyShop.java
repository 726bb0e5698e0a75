package flux.harness;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.inventory.buying.Ordering;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A branch with a row in every table, and one of everything that a route can name. */
public final class BusyShop {
    /** Figures that appear nowhere but in costs and stock. */
    public static final String COST = "7.3917";

    public static final String RECEIVED = "86413";

    public final Shop shop = new Shop();
    public final Shop neighbour = new Shop();
    public final JsonNode item = shop.item("20.00", "tracksLots", true, "barcodes", List.of("42"), "taxRate", "0");
    public final String customer = shop.customer("creditLimit", "100000");
    public final Till till = shop.till();
    public final Draft grn = shop.receipt(item, RECEIVED, "73.917", "batchNo", "L1", "expiresOn", "2099-01-01");
    public final Draft shift = operation("shift.open", "openingFloat", "10");
    public final Draft sale = sale("40.00", line(item, 2))
            .with("customerId", customer, "shiftId", shift.id())
            .paid("credit", "40.00");
    public final GiftCard giftCard = new GiftCard();
    public final Draft held = sale("1.00", line(item, 1));
    public final Draft transfer = operation(
            "transfer.dispatch",
            "toLocationId",
            neighbour.id,
            "lines",
            List.of(json("itemId", item.get("id"), "quantity", "1")));

    private final Map<String, String> ids = new HashMap<>();

    public BusyShop() {
        var api = shop.owner.api;
        for (var list : List.of("categories", "units", "tax-rates")) {
            ids.put(
                    list,
                    api.post(shop.path + "/" + list, "name", "First", "percent", "7")
                            .ok()
                            .get("id")
                            .asText());
        }
        api.patch(shop.path + "/items/" + item.get("id").asText(), "packs", List.of(json("name", "Box", "size", "6")))
                .ok();
        api.patch(shop.path + "/till-setup", "waysToPay", List.of("Wallet")).ok();
        ids.put("gift-cards", giftCard.code());
        ids.put("cards", giftCard.id());
        ids.put("cards", giftCard.id());
        photograph();
        offerAndTax();
        order();
        ids.put("sessions", UUID.randomUUID().toString());
        ids.put("api-keys", shop.key("cashier").id);
        ids.put("label-prints", UUID.randomUUID().toString());
        var label = json("itemId", item.get("id"), "name", "Old name");
        api.post(shop.path + "/label-prints", "id", UUID.randomUUID(), "labels", List.of(label))
                .ok();
        ids.put(
                "item-changes",
                shop.schedule(item, Instant.now().plus(Duration.ofDays(300)), "price", json("to", "21")));
        ids.put("webhooks", shop.webhook(Receiver.SINK, "drawer.open").get("id").asText());
        var back = List.of(json("line", 1, "quantity", "1", "restock", true));
        Stream.of(
                        grn,
                        shift,
                        sale,
                        transfer,
                        operation(
                                        "sale.return",
                                        "saleId",
                                        sale.id(),
                                        "reason",
                                        "Spare",
                                        "lines",
                                        back,
                                        "total",
                                        "20.00")
                                .paid("cash", "20.00"),
                        giftCard.sold("25.00"),
                        operation("drawer.open", "reason", "Change"),
                        operation("sale.park", "label", "", "lines", List.of(line(item, 1))),
                        operation("draft.save", "draftId", UUID.randomUUID(), "kind", "grn", "lines", List.of()))
                .forEach(shop.owner::post);
        ids.put(
                "deliveries",
                api.get(fill("/webhooks/{id}/deliveries")).ok().at("/data/0/id").asText());
        var sent = neighbour.stockedItem("2.00");
        var incoming = neighbour.owner.post(Stocking.dispatchOf(sent, "2", shop));
        shop.owner.post(Stocking.arrivalOf(incoming, "1", "damaged", "1"));
        shop.owner.post(Stocking.correctionOf(grn, COST));
        shop.owner.push(held);
        till.pull();
        ids.put("unfinished-changes", snaggedChange());
        neighbour.send(sent, shop);
        var roundedAway = sale("0.00", line(shop.item("0.0049"), 1));
        shop.cashier().post(roundedAway);
        api.put(shop.path + "/journal/accounts", "accounts", List.of(json("account", "cash", "code", "100")))
                .ok();
        assertThat(api.get(shop.path + "/journal?format=csv").status()).isEqualTo(200);
        ids.putAll(Map.of(
                "items",
                item.get("id").asText(),
                "stock",
                item.get("id").asText(),
                "customers",
                customer,
                "suppliers",
                shop.supplier()));
        ids.putAll(Map.of(
                "sales",
                sale.id(),
                "shifts",
                shift.id(),
                "reviews",
                held.id(),
                "transfers",
                transfer.id(),
                "stock-documents",
                grn.id()));
        ids.putAll(Map.of(
                "tills",
                shop.till().id,
                "users",
                shop.hire("cashier").id,
                "reports",
                "sales-by-day",
                "locations",
                shop.id));
    }

    /** The id of a change that the neighbour could not take, since something else has its SKU there. */
    public String snaggedChange() {
        var ours = shop.item("1.00");
        neighbour.item("1.00", "sku", ours.get("sku"));
        shop.send(ours, neighbour);
        var unfinished =
                shop.owner.api.get("/unfinished-changes").ok().get("data").valueStream();
        return unfinished
                .filter(change -> change.get("label").equals(ours.get("name")))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
    }

    public void photograph() {
        shop.owner
                .api
                .send("PUT", shop.path + "/items/" + item.get("id").asText() + "/photo", Pictures.black("png", 1, 1))
                .ok();
    }

    /** Fills a route's template, such as {@code /locations/{locationId}/sales/{id}}, with things that exist. */
    public String fill(String template) {
        return Pattern.compile("([a-z-]+)/\\{\\w+}")
                .matcher(template)
                .replaceAll(part -> part.group(1) + "/" + ids.get(part.group(1)));
    }

    private void order() {
        ids.put(
                "orders",
                shop.owner
                        .post(Ordering.orderOf(shop, Ordering.goods(item, "5", COST)))
                        .id());
        var supplied = shop.path + "/items/" + item.get("id").asText() + "/suppliers/" + shop.supplier();
        shop.owner.api.send("PUT", supplied, json("code", "X1")).ok();
    }

    /** A coupon that a sale has spent, and a tax group that has been changed. */
    private void offerAndTax() {
        ids.put(
                "offers",
                shop.offer("minimumSpend", "10", "reward", json("amount", "1"), "coupon", "ONCE", "singleUse", true));
        shop.owner.post(shop.quoted(List.of(item, 1), "coupons", List.of("ONCE")));
        ids.put("tax-groups", shop.taxGroup(json("name", "GST", "percent", "5")));
        shop.owner
                .api
                .patch(shop.path + "/tax-groups/" + ids.get("tax-groups"), "name", "Federal")
                .ok();
    }
}
