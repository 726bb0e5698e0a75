package flux.books;

import static flux.harness.Operations.json;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import flux.books.documents.Goods;
import flux.books.history.Story;
import flux.harness.Shop;
import java.util.HashMap;
import java.util.Map;

/** A branch on the server, with a story's items, suppliers and customers. */
final class Branch {
    final Shop shop;
    private final Map<String, String> ids = new HashMap<>();

    Branch(char letter) {
        shop = new Shop("name", "Branch " + letter, "timeZone", Calendar.ZONE.getId());
        for (var goods : Goods.values()) {
            add(
                    "/items",
                    goods.name(),
                    "sku",
                    goods,
                    "price",
                    goods.price().toPlainString(),
                    "tracksLots",
                    goods.hasBatches());
        }
        shop.policy("spendPerPoint", Story.SPEND_PER_POINT.toPlainString(), "pointValue", "0.01");
        Story.SUPPLIERS.forEach(name -> add("/suppliers", name));
        Story.CUSTOMERS.forEach(name -> add("/customers", name, "creditLimit", "1000000", "creditDays", 60));
    }

    /** Of an item, a supplier or a customer. */
    String idOf(Object name) {
        return requireNonNull(ids.get(name.toString()));
    }

    JsonNode read(String path) {
        return shop.read(path);
    }

    private void add(String list, String name, Object... fields) {
        var added = shop.owner.api.send("POST", shop.path + list, json(fields).put("name", name));
        ids.put(name, added.ok().get("id").asText());
    }
}
