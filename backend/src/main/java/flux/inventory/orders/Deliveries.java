package flux.inventory.orders;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.catalogue.MergedItems;
import flux.platform.db.Transaction;
import flux.protocol.changes.PurchaseOrder;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What the receipts of some orders brought, leaving out those that were reversed. */
final class Deliveries {
    private record Line(
            UUID orderId, UUID id, String number, Instant occurredAt, UUID itemId, String name, BigDecimal quantity) {}

    private final Map<UUID, List<Line>> byOrder;
    private final UnaryOperator<UUID> survivorOf;

    Deliveries(Transaction transaction, Set<UUID> orderIds) {
        var sql = """
                select d.order_id, d.id, d.number, d.occurred_at, l.item_id, items.name, l.quantity
                from stock_documents d
                join stock_document_lines l on l.location_id = :branch and l.document_id = d.id
                join items on items.location_id = :branch and items.id = l.item_id
                where d.location_id = :branch and d.order_id = any(?)
                  and not exists (select from stock_documents
                                  where location_id = :branch and refers_to = d.id and kind = 'grn_reversal')
                order by d.occurred_at, d.number, l.line
                """;
        byOrder = transaction.list(Line.class, sql, orderIds).stream().collect(Collectors.groupingBy(Line::orderId));
        survivorOf = MergedItems.survivors(transaction);
    }

    /** An item's units fill its lines in turn, and the last of them takes what is over. */
    PurchaseOrder countedInto(PurchaseOrder order) {
        var came = byOrder.getOrDefault(order.id(), List.of());
        var left = new LinkedHashMap<UUID, BigDecimal>();
        var names = new HashMap<UUID, String>();
        for (var line : came) {
            left.merge(survivorOf.apply(line.itemId()), line.quantity(), BigDecimal::add);
            names.put(survivorOf.apply(line.itemId()), line.name());
        }
        var linesToCome = new HashMap<UUID, Integer>();
        order.lines().forEach(line -> linesToCome.merge(survivorOf.apply(line.itemId()), 1, Integer::sum));

        var lines = new ArrayList<PurchaseOrder.OrderLine>();
        for (var line : order.lines()) {
            var itemId = survivorOf.apply(line.itemId());
            var units = left.getOrDefault(itemId, ZERO);
            boolean isLast = linesToCome.merge(itemId, -1, Integer::sum) == 0;
            var taken = isLast ? units : units.min(line.units());
            left.put(itemId, units.subtract(taken));
            lines.add(line.receiving(taken));
        }
        var unordered = left.entrySet().stream()
                .filter(goods -> goods.getValue().signum() > 0)
                .map(goods -> new PurchaseOrder.UnorderedGoods(
                        goods.getKey(), requireNonNull(names.get(goods.getKey())), Money.plain(goods.getValue())));
        var receipts = came.stream()
                .map(line -> new PurchaseOrder.OrderReceipt(line.id(), line.number(), line.occurredAt()))
                .distinct();
        return order.delivered(lines, unordered.toList(), receipts.toList());
    }
}
