package flux.inventory.buying;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static flux.inventory.buying.Ordering.closingOf;
import static flux.inventory.buying.Ordering.deliveryOf;
import static flux.inventory.buying.Ordering.goods;
import static flux.inventory.buying.Ordering.orderOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import flux.harness.Stocking;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrdersIT {
    private final Shop shop = new Shop();
    private final JsonNode tea = shop.item("2.00");
    private final JsonNode jam = shop.item("3.00");

    @Test
    void anOrderIsReceivedInPartsAndAReversedPartIsOnOrderAgain() {
        var order =
                shop.manager().post(orderOf(shop, goods(tea, "2", "10.00", "packSize", "12"), goods(jam, "5", "1")));
        assertThat(onOrder(tea)).isEqualTo("24");
        assertThat(shop.onHand(tea)).isEqualTo("0");

        var first = shop.owner.post(deliveryOf(shop, order, goods(tea, "10", "0.90"), goods(jam, "7", "1")));
        assertThat(standingOf(order)).isEqualTo("open [10, 7]");
        assertThat(List.of(onOrder(tea), onOrder(jam))).containsExactly("14", "0");
        assertThat(shop.read("/stock-documents/" + first.id())
                        .at("/head/orderNumber")
                        .asText())
                .isEqualTo("ORD-000001");

        shop.owner.post(deliveryOf(shop, order, goods(tea, "14", "0.90")));
        assertThat(standingOf(order)).isEqualTo("received [24, 7]");

        shop.owner.post(Stocking.reversalOf(first));
        assertThat(standingOf(order)).isEqualTo("open [14, 0]");
        assertThat(List.of(onOrder(tea), onOrder(jam))).containsExactly("10", "5");
    }

    @Test
    void aReceiptThatArrivesBeforeItsOrderIsInStockAtOnceAndCountsLater() {
        var order = orderOf(shop, goods(tea, "10", "1"));
        var closing = closingOf(order);
        assertThat(shop.owner.flags(deliveryOf(shop, order, goods(tea, "4", "1"))))
                .containsExactly("unknown_order");
        assertThat(shop.onHand(tea)).isEqualTo("4");
        assertThat(shop.owner.push(closing)).isEqualTo("held: waiting");

        shop.owner.post(order);
        assertThat(standingOf(order)).isEqualTo("closed [4]");
    }

    @Test
    void aCancelledOrderExpectsNothingButStillTakesWhatComes() {
        var order = orderOf(shop, goods(tea, "10", "1"));
        assertThat(shop.owner.pushAll(order, closingOf(order), closingOf(order)))
                .containsOnly("applied");
        assertThat(standingOf(order)).isEqualTo("cancelled [0]");
        assertThat(onOrder(tea)).isEqualTo("0");

        assertThat(shop.owner.flags(deliveryOf(shop, order, goods(tea, "4", "1"))))
                .containsExactly("order_closed");
        assertThat(standingOf(order)).isEqualTo("closed [4]");
        assertThat(List.of(shop.onHand(tea), onOrder(tea))).containsExactly("4", "0");
    }

    @Test
    void unitsFillAnItemsLinesInTurnAndWhatWasNotOrderedIsListedApart() {
        var order = orderOf(shop, goods(tea, "6", "1"), goods(tea, "2", "0"));
        var delivery = deliveryOf(shop, order, goods(tea, "7", "1"), goods(jam, "3", "1"));
        shop.owner.post(order);
        assertThat(shop.owner.flags(delivery.with("supplierId", Ordering.newSupplier(shop))))
                .containsExactly("ordered_elsewhere");

        assertThat(standingOf(order)).isEqualTo("open [6, 1]");
        assertThat(shop.read("/orders/" + order.id()).get("unordered"))
                .containsExactly(json("itemId", jam.get("id"), "name", jam.get("name"), "received", "3"));
    }

    @Test
    void anOrderFollowsItsItemThroughAMerge() {
        var order = shop.owner.post(orderOf(shop, goods(tea, "10", "1")));
        shop.owner.post(deliveryOf(shop, order, goods(jam, "3", "1")));
        Stocking.merge(shop.owner, shop, tea, jam).ok();
        assertThat(onOrder(jam)).isEqualTo("7");

        shop.owner.post(deliveryOf(shop, order, goods(tea, "5", "1"), goods(jam, "2", "1")));
        assertThat(standingOf(order)).isEqualTo("received [10]");
    }

    @Test
    void anOrdersDraftIsNoDraftAtAllToTheReleasedAppAndIsPlacedOnce() {
        var draftId = UUID.randomUUID();
        shop.owner.post(
                operation("draft.save", "draftId", draftId, "kind", "grn", "asOrder", true, "lines", List.of()));
        var pulled = shop.manager().pull("draft").get(0);
        assertThat(pulled.has("content")).isFalse();
        assertThat(pulled.at("/orderContent/draftId").asText()).isEqualTo(draftId.toString());

        shop.owner.post(orderOf(shop, goods(tea, "1", "1")).with("draftId", draftId));
        assertThat(shop.manager().push(orderOf(shop, goods(tea, "1", "1")).with("draftId", draftId)))
                .isEqualTo("held: draft_already_posted");
        assertThat(shop.manager().pull("order")).hasSize(1);
        assertThat(shop.cashier().pull("order")).isEmpty();
    }

    @Test
    void anItemLearnsFromItsLatestReceiptThatStandsAtItsCorrectedCost() {
        var monday = receipt(3, goods(tea, "2", "10.00", "packSize", "12", "supplierCode", "T-12"));
        assertThat(suppliersOf(tea)).containsExactly("T-12 12 10");

        var wednesday = receipt(1, goods(tea, "6", "0.90"), goods(tea, "1", "0"));
        receipt(2, goods(tea, "6", "0.50"));
        assertThat(suppliersOf(tea)).containsExactly("T-12 12 10.8");

        shop.owner.post(Stocking.correctionOf(wednesday, "0.95"));
        assertThat(suppliersOf(tea)).containsExactly("T-12 12 11.4");

        shop.owner.post(Stocking.reversalOf(wednesday));
        shop.owner.post(Stocking.reversalOf(monday));
        assertThat(suppliersOf(tea)).containsExactly("- - 0.5");
    }

    @Test
    void anEditByHandHoldsUntilALaterReceiptAndOnlyForWhatItChanged() {
        var receipt = receipt(1, goods(tea, "6", "1.00", "supplierCode", "OLD"));
        say(tea, shop.supplier(), "code", "NEW", "unitCost", "1.00");
        shop.owner.post(Stocking.correctionOf(receipt, "1.10"));
        receipt(2, goods(tea, "6", "0.70", "supplierCode", "LATE"));
        assertThat(suppliersOf(tea)).containsExactly("NEW - 1.1");

        receipt(0, goods(tea, "6", "1.20", "supplierCode", "NEWER"));
        assertThat(suppliersOf(tea)).containsExactly("NEWER - 1.2");
    }

    @Test
    void theUsualSupplierIsThePreferredOneOrElseTheLastToDeliver() {
        var other = Ordering.newSupplier(shop);
        receipt(1, goods(tea, "6", "1", "supplierCode", "A"));
        say(jam, other, "code", "B", "packSize", "6", "unitCost", "5");
        Stocking.merge(shop.owner, shop, jam, tea).ok();
        assertThat(suppliersOf(tea)).containsExactly("A - 1", "B 6 5");

        say(tea, other, "code", "B", "packSize", "6", "preferred", true);
        receipt(0, goods(tea, "6", "1"));
        assertThat(suppliersOf(tea)).containsExactly("B 6 5", "A - 1");

        shop.owner.api.send("DELETE", pathOf(tea) + "/" + other, json()).ok();
        assertThat(suppliersOf(tea)).containsExactly("A - 1");
    }

    private Draft receipt(int daysAgo, JsonNode... lines) {
        return shop.owner.post(operation("grn.post", "supplierId", shop.supplier(), "lines", lines)
                .ago(Duration.ofDays(daysAgo)));
    }

    private void say(JsonNode item, String supplierId, Object... fields) {
        shop.manager()
                .api
                .send("PUT", pathOf(item) + "/" + supplierId, json(fields))
                .ok();
    }

    private String pathOf(JsonNode item) {
        return shop.path + "/items/" + item.get("id").asText() + "/suppliers";
    }

    /** Each as its code, pack and cost. */
    private List<String> suppliersOf(JsonNode item) {
        return shop.owner
                .api
                .get(pathOf(item))
                .ok()
                .get("data")
                .valueStream()
                .map(each -> Stream.of("code", "packSize", "unitCost")
                        .map(field -> each.path(field).asText("-"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private String onOrder(JsonNode item) {
        return shop.stock(item).get("onOrder").asText();
    }

    private String standingOf(Draft order) {
        var found = shop.read("/orders/" + order.id());
        return found.get("status").asText() + " " + found.get("lines").findValuesAsText("received");
    }
}
