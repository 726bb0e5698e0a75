package flux.access;

import static flux.access.Probe.push;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.BusyShop;
import flux.harness.Device;
import flux.harness.Operations.Draft;
import flux.harness.Server;
import flux.harness.Shop;
import java.util.List;
import java.util.UUID;

/** Bodies and operations for probes to try. */
final class Samples {
    private Samples() {}

    static Object[] fields(Object... namesAndValues) {
        return namesAndValues;
    }

    static Probe draft(String kind) {
        return push("draft.save", busy -> fields("draftId", UUID.randomUUID(), "kind", kind, "lines", List.of()));
    }

    static JsonNode user(BusyShop busy, String role) {
        return json(
                "username",
                Shop.unique(),
                "displayName",
                "New",
                "password",
                Server.PASSWORD,
                "role",
                role,
                "locationIds",
                List.of(busy.shop.id));
    }

    static Draft sold(BusyShop busy) {
        return sale("20.00", line(busy.item, 1));
    }

    static Draft onCredit(BusyShop busy, String customer) {
        return sold(busy).with("customerId", customer).paid("credit", "20.00");
    }

    static Draft parked(BusyShop busy) {
        return operation("sale.park", "label", "", "lines", List.of(line(busy.item, 1)));
    }

    static Draft request(BusyShop busy) {
        return operation(
                "approval.request", "bill", json("lines", List.of(line(busy.item, 1)), "total", "20", "credit", "0"));
    }

    static Draft dispatch(JsonNode item, Shop destination) {
        return operation("transfer.dispatch", "toLocationId", destination.id, "lines", units(item, "1"));
    }

    static List<JsonNode> units(JsonNode item, String quantity) {
        return List.of(json("itemId", item.get("id"), "quantity", quantity));
    }

    static String shiftOf(Device person, BusyShop busy) {
        return tried(person, busy, operation("shift.open", "openingFloat", "0"));
    }

    /** A step towards a probe, which may itself be refused. */
    static String tried(Device person, BusyShop busy, Draft operation) {
        new Device(person.api, busy.shop.path, person.id).tryPush(List.of(operation));
        return operation.id();
    }
}
