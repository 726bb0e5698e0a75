package flux.demo;

import flux.platform.Ids;
import flux.protocol.operations.GrnPost;
import flux.protocol.operations.OrderClose;
import flux.protocol.operations.OrderPlace;
import flux.sync.push.Pusher;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** An order that came short, one that is on its way, and one that was cancelled. */
record DemoOrders(DemoBranch shop, DemoShelves.Stocked stocked) {
    private static final BigDecimal CASE = BigDecimal.valueOf(6);
    private static final BigDecimal CASES = BigDecimal.valueOf(2);
    private static final int LINES = 4;

    void place() {
        var bySupplier = stocked.goods().stream()
                .filter(goods -> goods.shelfLifeDays() == 0 && !goods.weighed())
                .collect(Collectors.groupingBy(DemoShelves.Goods::supplierId, LinkedHashMap::new, Collectors.toList()));
        var ranges = List.copyOf(bySupplier.values());
        deliverShort(ranges.get(1), order(ranges.get(1), 4));
        order(ranges.get(2), 1);
        var mistaken = order(ranges.get(0), 6);
        shop.post(shop.manager(), daysAgo(5), new OrderClose(mistaken, "Ordered twice"));
    }

    private UUID order(List<DemoShelves.Goods> range, int daysAgo) {
        var lines = range.stream()
                .limit(LINES)
                .map(goods -> new OrderPlace.OrderedLine(
                        goods.item().id(), CASES, goods.cost().multiply(CASE), CASE, codeOf(goods), null, null));
        var expectedOn = shop.today().plusDays(3L - daysAgo);
        var order = new OrderPlace(range.get(0).supplierId(), lines.toList(), expectedOn, null, null, null);
        var id = Ids.next();
        shop.push(shop.manager(), daysAgo(daysAgo), List.of(Pusher.operation(id, daysAgo(daysAgo), order)));
        return id;
    }

    /** The first line comes by half, and the last not at all. */
    private void deliverShort(List<DemoShelves.Goods> range, UUID orderId) {
        var lines = range.stream()
                .limit(LINES - 1)
                .map(goods -> new GrnPost.GrnLine(
                        goods.item().id(),
                        goods.equals(range.get(0)) ? BigDecimal.ONE : CASES,
                        goods.cost().multiply(CASE),
                        CASE,
                        null,
                        null,
                        null,
                        null,
                        codeOf(goods)));
        var receipt = new GrnPost(
                range.get(0).supplierId(),
                lines.toList(),
                "INV-4120",
                null,
                null,
                null,
                null,
                orderId,
                null,
                null,
                null);
        shop.post(shop.manager(), shop.now(), receipt);
    }

    private Instant daysAgo(int days) {
        return shop.now().minus(Duration.ofDays(days));
    }

    private static String codeOf(DemoShelves.Goods goods) {
        return "C6-" + goods.item().sku().substring(2);
    }
}
