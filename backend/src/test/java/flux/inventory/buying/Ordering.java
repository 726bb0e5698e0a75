package flux.inventory.buying;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;

/** Orders and their deliveries. */
public final class Ordering {
    private Ordering() {}

    public static JsonNode goods(JsonNode item, String quantity, String unitCost, Object... more) {
        return json("itemId", item.get("id"), "quantity", quantity, "unitCost", unitCost)
                .setAll(json(more));
    }

    public static Draft orderOf(Shop shop, JsonNode... lines) {
        return operation("order.place", "supplierId", shop.supplier(), "lines", lines);
    }

    public static Draft deliveryOf(Shop shop, Draft order, JsonNode... lines) {
        return operation("grn.post", "supplierId", shop.supplier(), "orderId", order.id(), "lines", lines);
    }

    public static Draft closingOf(Draft order) {
        return operation("order.close", "orderId", order.id());
    }

    static String newSupplier(Shop shop, Object... more) {
        var supplier = json("name", Shop.unique()).setAll(json(more));
        return shop.owner
                .api
                .send("POST", shop.path + "/suppliers", supplier)
                .ok()
                .get("id")
                .asText();
    }
}
