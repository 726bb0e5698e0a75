package flux.access;

import static flux.access.Probe.Kind.ACT;
import static flux.access.Probe.act;
import static flux.access.Probe.look;
import static flux.access.Probe.push;
import static flux.access.Probe.reach;
import static flux.access.Probe.route;
import static flux.access.Row.list;
import static flux.access.Row.row;
import static flux.access.Samples.fields;
import static flux.access.Samples.request;
import static flux.access.Samples.shiftOf;
import static flux.access.Samples.sold;
import static flux.access.Samples.tried;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.payment;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.BusyShop;
import flux.harness.Device;
import flux.harness.Phone;
import flux.harness.Pictures;
import flux.harness.Receiver;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Stocking;
import flux.inventory.buying.Ordering;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Rows for what the requirement's table does not name, each modelled on the nearest one there. */
final class FurtherPermissions {
    static final List<Row> ROWS = List.of(
            row("Head office's audit log", "yes no no no", look("/locations/head-office/audit")),
            row(
                    "Backups",
                    "yes no no no",
                    look("/backup"),
                    look("/backup/state"),
                    act("POST", "/backup/key"),
                    withNoStore("PUT", "/backup/off-site"),
                    withNoStore("POST", "/backup/off-site/copies"),
                    act("DELETE", "/backup/off-site")),
            row(
                    "Own password",
                    "yes yes yes yes",
                    act("PUT", "/auth/password", "currentPassword", Server.PASSWORD, "newPassword", Server.PASSWORD)),
            row(
                    "API keys",
                    "yes no no no",
                    look("/api-keys"),
                    act("POST", "/api-keys", "name", "Accounts", "role", "super_admin"),
                    act("DELETE", "/api-keys/{id}")),
            row(
                    "Own second factor",
                    "yes yes yes yes",
                    look("/auth/totp"),
                    act("POST", "/auth/totp", "password", Server.PASSWORD),
                    reach("403 wrong_code", "PUT", "/auth/totp", "code", "none"),
                    reach("409 no_second_factor", "POST", "/auth/totp/recovery-codes", "password", Server.PASSWORD),
                    reach("409 no_second_factor", "POST", "/auth/totp/off", "password", Server.PASSWORD)),
            row("Clear a second factor", "yes no no no", act("DELETE", "/users/{id}/totp")),
            row(
                    "Own sessions",
                    "yes yes yes yes",
                    look("/auth/sessions"),
                    act("DELETE", "/auth/sessions/{id}"),
                    act("DELETE", "/auth/sessions")),
            row(
                    "Webhooks",
                    "yes no no no",
                    look("/webhooks"),
                    look("/webhooks/{id}"),
                    Probe.route(
                            ACT,
                            "POST",
                            "/webhooks",
                            busy -> json(
                                    "url",
                                    Receiver.SINK.url(),
                                    "events",
                                    List.of("sale.void"),
                                    "locationId",
                                    busy.neighbour.id)),
                    act("PATCH", "/webhooks/{id}", "name", "Accounts"),
                    look("/webhooks/{webhookId}/deliveries"),
                    act("POST", "/webhooks/{webhookId}/deliveries/{id}/resend"),
                    act("POST", "/webhooks/{webhookId}/deliveries/resend"),
                    act("DELETE", "/webhooks/{id}")),
            row(
                    "Alerts of approvals",
                    "yes yes no no",
                    look("/approval-alerts"),
                    Probe.route(ACT, "PUT", "/approval-alerts", busy -> new Phone(Receiver.SINK).subscription()),
                    act("DELETE", "/approval-alerts")),
            row("Policy", "yes view no view", look("L/policy"), act("PATCH", "L/policy", "returnWindowDays", 30)),
            row(
                    "Tills",
                    "yes yes no view",
                    look("L/tills"),
                    act("POST", "L/tills", "name", "New"),
                    act("PATCH", "L/tills/{id}", "name", "Old"),
                    act("DELETE", "L/tills/{id}")),
            row(
                    "Correct or set a cost",
                    "yes if no no",
                    act(
                            "POST",
                            "L/stock-documents/{id}/correction-preview",
                            "lines",
                            List.of(json("line", 1, "unitCost", "7"))),
                    push(ACT, "grn.correct", (person, busy) -> Stocking.correctionOf(busy.grn, BusyShop.COST)),
                    push(ACT, "cost.set", (person, busy) -> Stocking.costOf(busy.shop.item("1.00"), "0.50")),
                    push(Probe.Kind.PAST_POLICY, "cost.set", (person, busy) -> {
                        busy.shop.policy("adjustmentApprovalValue", "1000");
                        return Stocking.costOf(busy.shop.stockedItem("1.00"), "50");
                    })),
            row(
                    "The journal",
                    "yes if no view",
                    look("L/journal"),
                    look("L/journal/accounts"),
                    route(ACT, "GET", "L/journal?format=hledger", busy -> null),
                    route(ACT, "GET", "L/journal/month", busy -> null)),
            row("Name the journal's accounts", "yes no no no", act("PUT", "L/journal/accounts", "accounts", List.of())),
            row("Merge items", "yes yes no no", merging("merge-preview"), merging("merge")),
            row("An item's stock in each of one's branches", "yes yes no view", look("/stock?sku=none")),
            row("Take gift cards", "yes yes yes no", look("L/gift-cards/{code}")),
            row(
                    "Stop a gift card",
                    "yes yes no no",
                    push("card.stop", busy -> fields("cardId", busy.giftCard.id(), "reason", "Lost"))),
            row(
                    "Change a card's balance by hand",
                    "yes no no no",
                    push(
                            "card.adjust",
                            busy -> fields("cardId", busy.giftCard.id(), "amount", "1", "reason", "Goodwill"))),
            row(
                    "Read gift cards and points",
                    "yes yes no view",
                    look("L/cards"),
                    look("L/cards-in-use"),
                    look("L/cards/{id}"),
                    look("L/cards/{id}/history"),
                    look("L/customers/{id}/points"),
                    look("L/reports/gift-cards"),
                    look("L/reports/cards-between-branches"),
                    look("L/reports/points")),
            row(
                    "Import gift cards",
                    "yes no no no",
                    route(ACT, "POST", "L/cards/import", busy -> "code,balance\nIMPORTEDCARD01,5"),
                    route(ACT, "POST", "L/cards/import/preview", busy -> "code,balance\nIMPORTEDCARD01,5")),
            row(
                    "Erase a customer",
                    "yes no no no",
                    new Probe(
                            "POST /locations/{locationId}/customers/{id}/erasure",
                            ACT,
                            true,
                            (person, busy) -> Probe.wasAllowed(person.api.post(
                                    busy.shop.path + "/customers/" + busy.shop.customer() + "/erasure")))),
            row("Mend old values", "yes no no no", push("cost.mend", busy -> fields())),
            list("Suppliers", "suppliers"),
            row(
                    "An item's suppliers and levels",
                    "yes yes no view",
                    look("L/items/{id}/suppliers"),
                    look("L/suppliers/{id}/items"),
                    act("PUT", "L/items/{id}/suppliers/{supplierId}", "code", "X2"),
                    act("DELETE", "L/items/{id}/suppliers/{supplierId}"),
                    act("PUT", "L/stock/{itemId}/levels", "maximumLevel", "9")),
            row(
                    "Orders",
                    "yes yes no view",
                    look("L/orders"),
                    look("L/orders/{id}"),
                    look("L/reorder-suggestions"),
                    push(
                            ACT,
                            "order.place",
                            (person, busy) -> Ordering.orderOf(busy.shop, Ordering.goods(busy.item, "1", "1"))),
                    push(
                            "order.close",
                            busy -> fields("orderId", busy.fill("orders/{id}").replace("orders/", "")))),
            row(
                    "Supplier payments",
                    "yes yes no view",
                    look("L/suppliers/{id}"),
                    look("L/suppliers/{id}/statement"),
                    look("L/reports/payables"),
                    look("L/reports/purchase-tax"),
                    push(
                            "supplier.payment",
                            busy -> fields("supplierId", busy.shop.supplier(), "amount", "1", "method", "bank")),
                    push("supplier.opening", busy -> fields("supplierId", busy.shop.supplier(), "amount", "1")),
                    push(
                            "supplier.reverse",
                            busy -> fields(
                                    "documentId",
                                    busy.shop
                                            .owner
                                            .post(operation(
                                                    "supplier.opening",
                                                    "supplierId",
                                                    busy.shop.supplier(),
                                                    "amount",
                                                    "1"))
                                            .id(),
                                    "reason",
                                    "Mistyped"))),
            row(
                    "Read a delivery's file",
                    "yes yes no no",
                    route(ACT, "POST", "L/deliveries/read", busy -> "name,quantity\nTea,1")),
            list("Tax rates", "tax-rates"),
            row(
                    "Copy items",
                    "yes no no no",
                    route(
                            ACT,
                            "POST",
                            "L/items/copy?dryRun=true",
                            busy -> json(
                                    "toLocationIds",
                                    List.of(busy.neighbour.id),
                                    "addMissing",
                                    true,
                                    "updatePrices",
                                    true))),
            row(
                    "Change every branch",
                    "yes no no no",
                    look("L/items/{id}/branches"),
                    look("L/offers/{id}/branches"),
                    look("L/reorder-suggestions/transfers"),
                    act("POST", "L/items/{id}/branches", "fields", List.of(), "toLocationIds", List.of()),
                    route(ACT, "POST", "L/catalogue/send", busy -> json("toLocationIds", List.of(new Shop().id))),
                    look("/links"),
                    act("POST", "/links/search"),
                    act("POST", "/links/different", "pairs", List.of()),
                    route(
                            ACT,
                            "POST",
                            "/links/same",
                            busy -> json(
                                    "subject",
                                    "item",
                                    "one",
                                    busy.shop.item("1.00").get("id"),
                                    "other",
                                    busy.neighbour.item("1.00").get("id"))),
                    route(
                            ACT,
                            "POST",
                            "/links/undo",
                            busy -> json("subject", "item", "locationId", busy.shop.id, "id", busy.item.get("id"))),
                    look("/unfinished-changes"),
                    onSnaggedChange("POST", "/unfinished-changes/{id}/retry"),
                    onSnaggedChange("DELETE", "/unfinished-changes/{id}")),
            row(
                    "Change many items, or set a change for a time",
                    "yes yes no view",
                    look("L/item-changes"),
                    route(
                            ACT,
                            "POST",
                            "L/item-changes",
                            busy -> json("id", UUID.randomUUID(), "itemIds", List.of(), "edit", json("taxRate", "0"))),
                    new Probe(
                            "POST /locations/{locationId}/tax-rates/{id}/changes",
                            ACT,
                            true,
                            FurtherPermissions::setsARateForATime),
                    act("DELETE", "L/item-changes/{id}")),
            row(
                    "Offers",
                    "yes yes no view",
                    look("L/offers"),
                    look("L/offers/{id}"),
                    route(
                            ACT,
                            "POST",
                            "L/offers",
                            busy -> json(
                                    "name", "Big spender", "minimumSpend", "90000", "reward", json("amount", "1"))),
                    route(ACT, "PATCH", "L/offers/{id}", busy -> json("name", "Renamed")),
                    act("DELETE", "L/offers/{id}")),
            row(
                    "Tax groups",
                    "yes yes no view",
                    look("L/tax-groups"),
                    route(
                            ACT,
                            "POST",
                            "L/tax-groups",
                            busy -> json("name", Shop.unique(), "taxes", List.of(json("name", "GST", "percent", "5")))),
                    route(ACT, "PATCH", "L/tax-groups/{id}", busy -> json("name", Shop.unique())),
                    act("DELETE", "L/tax-groups/{id}")),
            row(
                    "Price a bill",
                    "yes yes yes no",
                    route(
                            ACT,
                            "POST",
                            "L/quotes",
                            busy -> json("lines", List.of(json("itemId", busy.item.get("id"), "quantity", "1"))))),
            row(
                    "Labels that wait",
                    "yes yes no view",
                    look("L/labels"),
                    look("L/labels/batches"),
                    look("L/label-prints"),
                    act("POST", "L/label-prints", "id", UUID.randomUUID(), "labels", List.of()),
                    act("DELETE", "L/label-prints/{id}")),
            row(
                    "Import",
                    "yes yes no no",
                    Stream.of("items", "customers", "suppliers")
                            .flatMap(list -> Stream.of("L/" + list + "/import", "L/" + list + "/import/preview"))
                            .map(path -> route(ACT, "POST", path, busy -> "name\nImported"))
                            .toArray(Probe[]::new)),
            row(
                    "Sync",
                    "yes yes yes view",
                    look("L/sync/pull"),
                    look("L/sync/wait"),
                    act("POST", "L/sync/redact", "operations", List.of()),
                    act("POST", "L/sync/push", "operations", List.of())),
            row(
                    "Shifts",
                    "yes yes yes view",
                    look("L/shifts"),
                    look("L/shifts/{id}"),
                    push("shift.open", busy -> fields("openingFloat", "0")),
                    push(
                            ACT,
                            "shift.cash",
                            (person, busy) -> operation(
                                    "shift.cash", "shiftId", shiftOf(person, busy), "amount", "5", "reason", "Change")),
                    push(
                            ACT,
                            "shift.close",
                            (person, busy) ->
                                    operation("shift.close", "shiftId", shiftOf(person, busy), "counted", List.of()))),
            row(
                    "Return a sale alone",
                    "yes yes no no",
                    push(
                            ACT,
                            "sale.return",
                            (person, busy) -> operation(
                                            "sale.return",
                                            "saleId",
                                            busy.shop.owner.post(sold(busy)).id(),
                                            "reason",
                                            "Spare",
                                            "total",
                                            "20")
                                    .with("lines", List.of(json("line", 1, "quantity", "1", "restock", true)))
                                    .paid("cash", "20"))),
            row(
                    "Exchange, or return without a receipt, alone",
                    "yes yes no no",
                    push(
                            "sale.exchange",
                            busy -> fields(
                                    "saleId",
                                    busy.shop.owner.post(sold(busy)).id(),
                                    "reason",
                                    "Size",
                                    "returned",
                                    List.of(json("line", 1, "quantity", "1", "restock", true)),
                                    "lines",
                                    List.of(line(busy.item, 1)),
                                    "total",
                                    "0")),
                    push(
                            "return.unreceipted",
                            busy -> fields(
                                    "reason",
                                    "Gift",
                                    "total",
                                    "1",
                                    "lines",
                                    List.of(line(busy.shop.item("1.00"), 1, "restock", true)),
                                    "payments",
                                    List.of(json("method", "card", "amount", "1"))))),
            row(
                    "Ways to pay and quick keys",
                    "yes yes no view",
                    look("L/till-setup"),
                    act("PATCH", "L/till-setup", "quickKeys", List.of())),
            row("See an item's photo", "yes yes yes view", route(Probe.Kind.LOOK, "GET", "L/items/{id}/photo", busy -> {
                busy.photograph();
                return null;
            })),
            row(
                    "Photos, and what is not in the catalogue",
                    "yes yes no view",
                    look("L/unlisted-goods"),
                    act("DELETE", "L/items/{id}/photo"),
                    route(ACT, "PUT", "L/items/{id}/photo", busy -> Pictures.black("png", 1, 1))),
            row(
                    "Leave a trace",
                    "yes yes yes no",
                    push("bill.discard", busy -> fields("lines", List.of(line(busy.item, 1)))),
                    push("receipt.reprint", busy -> fields("number", "1AB-000001")),
                    push("drawer.open", busy -> fields("reason", "Change"))),
            row(
                    "Add a customer at the till alone",
                    "yes yes no no",
                    push("customer.add", busy -> fields("name", "New"))),
            row(
                    "Payments on account",
                    "yes yes yes no",
                    push(
                            "account.payment",
                            busy -> fields("customerId", busy.customer, "method", "cash", "amount", "1"))),
            row(
                    "Reverse a payment on account",
                    "yes yes no no",
                    push(
                            "account.reverse",
                            busy -> fields(
                                    "paymentId",
                                    busy.shop
                                            .owner
                                            .post(payment(busy.shop.customer("creditLimit", "10"), "1"))
                                            .id(),
                                    "reason",
                                    "Mistyped"))),
            row(
                    "Ask for approval",
                    "yes yes yes no",
                    push(ACT, "approval.request", (person, busy) -> request(busy)),
                    push(
                            "void.request",
                            busy -> fields(
                                    "saleId", busy.shop.owner.post(sold(busy)).id(), "reason", "Wrong")),
                    push(
                            ACT,
                            "approval.withdraw",
                            (person, busy) ->
                                    operation("approval.withdraw", "operationId", tried(person, busy, request(busy))))),
            row(
                    "Decide",
                    "yes yes no view",
                    look("L/reviews"),
                    look("L/reviews/counts"),
                    look("L/reviews/{id}"),
                    push(
                            "approval.decide",
                            busy -> fields(
                                    "operationId", tried(busy.shop.owner, busy, request(busy)), "decision", "approve")),
                    push("flag.review", busy -> fields("operationIds", List.of()))),
            row(
                    "Management reports",
                    "yes yes no view",
                    Stream.concat(
                                    Stream.of("dashboard/to-do"),
                                    Stream.of(
                                                    "margin",
                                                    "shifts",
                                                    "exceptions-by-cashier",
                                                    "traces",
                                                    "discounts",
                                                    "refunds",
                                                    "overrides",
                                                    "overrides-by-approver",
                                                    "receipt-gaps",
                                                    "receivables")
                                            .map(report -> "reports/" + report))
                            .map(path -> look("L/" + path))
                            .toArray(Probe[]::new)));

    private FurtherPermissions() {}

    private static Probe merging(String route) {
        return new Probe("POST /locations/{locationId}/items/{id}/" + route, ACT, true, (person, busy) -> {
            var path = busy.shop.path + "/items/"
                    + busy.shop.item("1.00").get("id").asText() + "/" + route;
            return Probe.wasAllowed(
                    person.api.post(path, "itemId", busy.shop.item("1.00").get("id")));
        });
    }

    private static Probe onSnaggedChange(String method, String path) {
        return new Probe(
                method + " " + path,
                ACT,
                false,
                (person, busy) ->
                        Probe.wasAllowed(person.api.send(method, path.replace("{id}", busy.snaggedChange()), json())));
    }

    /** Whoever gets past the gate is then refused for want of a store, so the shared server never calls one. */
    private static Probe withNoStore(String method, String path) {
        return new Probe(method + " " + path, ACT, false, (person, busy) -> {
            int status = person.api.send(method, path, json()).status();
            assertThat(status).isIn(403, 404, 422);
            return status != 403;
        });
    }

    /** A rate takes one coming change, so each attempt has a rate of its own. */
    private static boolean setsARateForATime(Device person, BusyShop busy) {
        var rates = busy.shop.path + "/tax-rates";
        var percent = "0." + (1_001 + busy.shop.read("/tax-rates").get("data").size());
        var rate = busy.shop
                .owner
                .api
                .post(rates, "name", percent, "percent", percent)
                .ok();
        var startsAt = Shop.onTheWall(Instant.now().plus(Duration.ofDays(300)));
        return Probe.wasAllowed(person.api.post(
                rates + "/" + rate.get("id").asText() + "/changes",
                "id",
                UUID.randomUUID(),
                "percent",
                "8",
                "startsAt",
                startsAt));
    }
}
