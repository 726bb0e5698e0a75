package flux.harness;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import java.math.BigDecimal;
import java.util.List;

/** Stock documents of one line. */
public final class Stocking {
    private Stocking() {}

    public static Draft reversalOf(Draft receipt) {
        return operation("grn.reverse", "grnId", receipt.id(), "reason", "Entered by mistake");
    }

    public static Draft correctionOf(Draft document, String unitCost) {
        var lines = List.of(json("line", 1, "unitCost", unitCost));
        return operation("grn.correct", "grnId", document.id(), "reason", "Mistyped", "lines", lines);
    }

    public static Draft costOf(JsonNode item, String unitCost) {
        return operation("cost.set", "lines", oneLine(item, "unitCost", unitCost));
    }

    public static Draft adjustmentOf(JsonNode item, String quantity, Object... more) {
        var line = json("itemId", item.get("id"), "quantity", quantity).setAll(json(more));
        return operation("adjustment.post", "reason", "Spoilt", "lines", List.of(line));
    }

    public static Draft countOf(JsonNode item, String counted) {
        return operation("count.post", "lines", oneLine(item, "counted", counted));
    }

    public static Draft sendBack(JsonNode item, String quantity, String supplierId) {
        return operation(
                "supplier.return",
                "supplierId",
                supplierId,
                "reason",
                "Faulty",
                "lines",
                oneLine(item, "quantity", quantity));
    }

    public static Draft dispatchOf(JsonNode item, String quantity, Shop destination) {
        return operation(
                "transfer.dispatch", "toLocationId", destination.id, "lines", oneLine(item, "quantity", quantity));
    }

    public static Draft arrivalOf(Draft transfer, String accepted, Object... more) {
        var line = json("line", 1, "accepted", accepted, "damaged", "0", "missing", "0")
                .setAll(json(more));
        return operation("transfer.receive", "transferId", transfer.id(), "lines", List.of(line));
    }

    public static Draft goodsBack(Draft sale, String quantity, String total, boolean restock) {
        var lines = List.of(json("line", 1, "quantity", quantity, "restock", restock));
        return operation("sale.return", "saleId", sale.id(), "reason", "Brought back", "lines", lines, "total", total)
                .paid("cash", total);
    }

    public static Client.Reply merge(Device by, Shop shop, JsonNode gone, JsonNode kept) {
        return by.api.post(shop.path + "/items/" + kept.get("id").asText() + "/merge", "itemId", gone.get("id"));
    }

    /** As in {@code 9 worth 9}, or {@code 9 of unknown cost}. */
    public static String shelf(Shop shop, JsonNode item) {
        var stock = shop.stock(item);
        var value =
                new BigDecimal(stock.get("value").asText()).stripTrailingZeros().toPlainString();
        return stock.get("onHand").asText()
                + (stock.get("costKnown").asBoolean() ? " worth " + value : " of unknown cost");
    }

    /** A report's total over all time, or nothing. */
    public static String total(Shop shop, String report, String column) {
        return shop.read("/reports/" + report + "?from=2000-01-01&to=2100-01-01")
                .at("/totals/" + column)
                .asText();
    }

    private static List<JsonNode> oneLine(JsonNode item, String field, String value) {
        return List.of(json("itemId", item.get("id"), field, value));
    }
}
