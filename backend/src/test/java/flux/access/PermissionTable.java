package flux.access;

import static flux.access.Probe.Kind.ACT;
import static flux.access.Probe.Kind.PAST_POLICY;
import static flux.access.Probe.act;
import static flux.access.Probe.look;
import static flux.access.Probe.push;
import static flux.access.Probe.route;
import static flux.access.Row.list;
import static flux.access.Row.row;
import static flux.access.Samples.dispatch;
import static flux.access.Samples.draft;
import static flux.access.Samples.fields;
import static flux.access.Samples.onCredit;
import static flux.access.Samples.parked;
import static flux.access.Samples.sold;
import static flux.access.Samples.units;
import static flux.access.Samples.user;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;

import flux.harness.BusyShop;
import flux.harness.Device;
import flux.harness.Server;
import flux.harness.Shop;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** The requirement's 32 rows, written out apart from the production table. */
final class PermissionTable {
    static final List<Row> ROWS = List.of(
            row(
                    "1 Sign in and out",
                    "yes yes yes yes",
                    new Probe("POST /auth/logout", ACT, false, (person, busy) -> signsInAndOut(person)),
                    act("PUT", "/auth/language", "language", "en")),
            row("2 Choose the active branch", "yes yes yes view", look("/locations"), look("L"), look("/auth/me")),
            row(
                    "3 Branches",
                    "yes no no view",
                    look("/system"),
                    act("PATCH", "L", "receiptFooter", "Thanks"),
                    route(
                            ACT,
                            "POST",
                            "/locations",
                            busy -> json(
                                    "code",
                                    Shop.unique(),
                                    "name",
                                    "New",
                                    "currency",
                                    "EUR",
                                    "timeZone",
                                    "UTC",
                                    "pricesIncludeTax",
                                    true))),
            row(
                    "4 Users",
                    "yes yes no view",
                    look("/users?locationId={locationId}"),
                    route(ACT, "POST", "/users", busy -> user(busy, "cashier")),
                    act("PATCH", "/users/{id}", "active", false),
                    act("POST", "/users/{id}/reset", "forCause", true)),
            row(
                    "5 Assign a role",
                    "yes no no view",
                    route(ACT, "POST", "/users", busy -> user(busy, "store_manager")),
                    route(
                            ACT,
                            "PUT",
                            "/users/{id}/role",
                            busy -> json("role", "cashier", "locationIds", List.of(busy.shop.id)))),
            list("6 Categories", "categories"),
            list("7 Units", "units"),
            row(
                    "8 Items and barcodes",
                    "yes yes no view",
                    look("L/items/{id}/former-prices"),
                    look("L/reports/items"),
                    route(
                            ACT,
                            "POST",
                            "L/items",
                            busy -> json("sku", Shop.unique(), "name", "New", "barcodes", List.of(Shop.unique()))),
                    act("DELETE", "L/items/{id}"),
                    act("PATCH", "L/items/{id}", "archived", false),
                    act("PUT", "L/stock/{itemId}/reorder-level", "reorderLevel", "3")),
            row(
                    "9 Search items, build a bill",
                    "yes yes yes view",
                    look("L/items?q=item"),
                    look("L/items/{id}"),
                    push(ACT, "sale.park", (person, busy) -> parked(busy))),
            row(
                    "10 Save a draft sale",
                    "yes yes yes no",
                    push(ACT, "sale.park", (person, busy) -> parked(busy)),
                    push(
                            "sale.unpark",
                            busy -> fields(
                                    "parkedId",
                                    busy.shop.owner.post(parked(busy)).id()))),
            row(
                    "11 Post a sale",
                    "yes yes yes no",
                    push(ACT, "sale.post", (person, busy) -> sold(busy)),
                    act("PUT", "/auth/pin", "password", Server.PASSWORD, "pin", Shop.PIN)),
            row(
                    "12 Give a discount",
                    "yes if if no",
                    push(ACT, "sale.post", (person, busy) -> sale("18.00", line(busy.item, 1, "unitPrice", "18"))),
                    push(
                            PAST_POLICY,
                            "sale.post",
                            (person, busy) -> sale("9.00", line(busy.item, 1, "unitPrice", "9")))),
            row(
                    "13 Void a sale",
                    "yes if no no",
                    push(ACT, "sale.void", (person, busy) -> voidOf(busy.shop.owner.post(sold(busy)))),
                    push(
                            PAST_POLICY,
                            "sale.void",
                            (person, busy) ->
                                    voidOf(busy.shop.owner.post(sold(busy).ago(Duration.ofDays(2)))))),
            row(
                    "14 Sales reports",
                    "yes yes view view",
                    look("L/reports/sales-summary"),
                    look("L/reports/invoices"),
                    look("L/sales"),
                    look("L/sales/{id}"),
                    look("L/dashboard"),
                    look("L/dashboard/trade"),
                    look("/dashboard/trade"),
                    look("L/reports/sales-by-hour"),
                    look("/reports"),
                    look("/reports/sales-by-day"),
                    look("L/reports/sales-by-day/overview"),
                    look("/reports/sales-by-day/combined"),
                    look("/reports/sales-summary/combined"),
                    look("/reports/sales-by-day/combined/overview")),
            row(
                    "15 Export reports",
                    "yes if no view",
                    route(ACT, "GET", "L/reports/invoices/export", busy -> null),
                    route(ACT, "GET", "/reports/tax/export", busy -> null),
                    route(ACT, "GET", "/reports/tax/combined/export", busy -> null),
                    new Probe(
                            "GET /locations/{locationId}/reports/{name}/export",
                            PAST_POLICY,
                            true,
                            PermissionTable::exportsAgainstPolicy)),
            row(
                    "16 Customers",
                    "yes yes no view",
                    look("L/customers/{id}/statement"),
                    act("POST", "L/customers", "name", "New"),
                    act("DELETE", "L/customers/{id}"),
                    act("PATCH", "L/customers/{id}", "archived", false)),
            row(
                    "17 Search and pick customers",
                    "yes yes yes view",
                    look("L/customers?q=customer"),
                    look("L/customers/{id}")),
            row(
                    "18 Set credit limit and days",
                    "yes yes no view",
                    look("L/reports/customers"),
                    act("PATCH", "L/customers/{id}", "creditLimit", "99999", "creditDays", 20),
                    push("account.opening", busy -> fields("customerId", busy.customer, "amount", "1"))),
            row(
                    "19 Sell on credit",
                    "yes yes yes no",
                    push(ACT, "sale.post", (person, busy) -> onCredit(busy, busy.customer))),
            row(
                    "20 Go past a credit limit",
                    "yes if no no",
                    push(
                            ACT,
                            "sale.post",
                            (person, busy) -> onCredit(busy, busy.shop.customer())
                                    .with("creditOverride", true)
                                    .enveloped("approval", json("approverId", person.id, "reason", "Known"))),
                    push(PAST_POLICY, "sale.post", (person, busy) -> onCredit(busy, busy.shop.customer()))),
            row(
                    "21 Draft a goods receipt",
                    "yes yes no view",
                    look("L/drafts"),
                    look("L/stock-documents"),
                    draft("grn"),
                    push("draft.discard", busy -> fields("draftId", UUID.randomUUID()))),
            row(
                    "22 Post a goods receipt",
                    "yes yes no no",
                    push(ACT, "grn.post", (person, busy) -> busy.shop.receipt(busy.shop.item("1"), "1", "1"))),
            row(
                    "23 Batch numbers and expiry",
                    "yes yes no view",
                    look("L/stock-documents/{id}"),
                    look("L/stock-movements?batchNo=L1"),
                    push(ACT, "grn.post", (person, busy) -> busy.shop.lot(busy.item, "L2", "1", 9))),
            row(
                    "24 Create a transfer",
                    "yes yes no view",
                    look("L/transfers/{id}"),
                    look("L/transfers/{id}/matches"),
                    draft("transfer"),
                    push(ACT, "transfer.dispatch", (person, busy) -> dispatch(busy.item, busy.neighbour)),
                    push(
                            "transfer.cancel",
                            busy -> fields(
                                    "transferId",
                                    busy.shop
                                            .owner
                                            .post(dispatch(busy.item, busy.neighbour))
                                            .id(),
                                    "reason",
                                    "No van"))),
            row(
                    "25 Receive a transfer",
                    "yes yes no view",
                    look("L/transfers"),
                    push(
                            "transfer.receive",
                            busy -> fields(
                                    "transferId",
                                            busy.neighbour
                                                    .owner
                                                    .post(dispatch(busy.neighbour.item("1"), busy.shop))
                                                    .id(),
                                    "lines",
                                            List.of(json(
                                                    "line", 1, "accepted", "1", "damaged", "0", "missing", "0"))))),
            row("26 Create a stock adjustment", "yes yes no view", look("L/drafts"), draft("adjustment")),
            row(
                    "27 Post a stock adjustment",
                    "yes if no no",
                    push("adjustment.post", busy -> fields("reason", "Broken", "lines", units(busy.item, "-1"))),
                    push(
                            PAST_POLICY,
                            "adjustment.post",
                            (person, busy) ->
                                    operation("adjustment.post", "reason", "Flood", "lines", units(busy.item, "-50"))),
                    push(
                            "count.post",
                            busy -> fields(
                                    "lines",
                                    List.of(json("itemId", busy.shop.item("1").get("id"), "counted", "1")))),
                    push(
                            "supplier.return",
                            busy -> fields(
                                    "supplierId",
                                    busy.shop.supplier(),
                                    "reason",
                                    "Broken",
                                    "lines",
                                    units(busy.item, "1"))),
                    push(
                            "grn.reverse",
                            busy -> fields(
                                    "grnId",
                                    busy.shop
                                            .owner
                                            .post(busy.shop.lot(busy.item, "L3", "1", 9))
                                            .id(),
                                    "reason",
                                    "Wrong"))),
            row(
                    "28 Stock reports",
                    "yes yes no view",
                    look("L/stock/{itemId}"),
                    look("L/reports/stock-on-hand"),
                    look("L/reports/low-stock"),
                    look("L/reports/negative-stock")),
            row("29 Expiry reports", "yes yes no view", look("L/reports/expiry")),
            row("30 Transfer reports", "yes yes no view", look("L/reports/transfers")),
            row(
                    "31 Purchase reports",
                    "yes yes no view",
                    look("L/reports/purchases-by-supplier"),
                    look("L/reports/purchases-by-item")),
            row("32 Audit log", "yes yes no view", look("L/audit"), look("L/reports/audit-log")));

    private PermissionTable() {}

    private static boolean signsInAndOut(Device person) {
        var session = person.api.signIn(
                person.api.get("/auth/me").ok().get("username").asText(), Server.PASSWORD);
        session.post("/auth/logout").ok();
        return session.get("/auth/me").status() == 401;
    }

    private static boolean exportsAgainstPolicy(Device person, BusyShop busy) {
        busy.shop.policy("managerMayExport", false);
        boolean allowed = Probe.wasAllowed(person.api.get(busy.shop.path + "/reports/invoices/export"));
        busy.shop.policy("managerMayExport", true);
        return allowed;
    }
}
