package flux.inventory.orders;

import flux.inventory.documents.StockDocumentBook;
import flux.platform.db.Table;
import flux.protocol.changes.PurchaseOrder;
import flux.protocol.operations.GrnPost;
import flux.protocol.results.ReasonCode;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Flags;
import flux.sync.Lookup;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Orders. What each has received is counted afresh from its receipts when the books are written, so it does not matter
 * in what order an order, its receipts and their reversals arrive.
 */
public final class OrderBook implements Book {
    private record Row(
            UUID id,
            String number,
            UUID supplierId,
            PurchaseOrder.OrderStatus status,
            Instant placedAt,
            String placedBy,
            @Nullable LocalDate expectedOn,
            @Nullable String note,
            List<PurchaseOrder.OrderLine> lines,
            List<PurchaseOrder.UnorderedGoods> unordered,
            List<PurchaseOrder.OrderReceipt> receipts,
            PurchaseOrder.@Nullable OrderClosing closing,
            long version) {

        static Row of(PurchaseOrder order, long version) {
            return new Row(
                    order.id(),
                    order.number(),
                    order.supplierId(),
                    order.status(),
                    order.placedAt(),
                    order.placedBy(),
                    order.expectedOn(),
                    order.note(),
                    order.lines(),
                    order.unordered(),
                    order.receipts(),
                    order.closing(),
                    version);
        }
    }

    private static final Table<Row> ORDERS = new Table<>("orders", Row.class);

    private final Books books;
    private final Lookup<UUID, PurchaseOrder> orders;
    private final Set<UUID> changed = new HashSet<>();

    private OrderBook(Books books) {
        this.books = books;
        // Opened first, so that its receipts are written before they are counted.
        StockDocumentBook.of(books);
        orders = Lookup.of(
                ids -> books.transaction()
                        .list(
                                PurchaseOrder.class,
                                "select * from orders where location_id = :branch and id = any(?)",
                                ids),
                PurchaseOrder::id);
    }

    public static OrderBook of(Books books) {
        return books.book(OrderBook.class, OrderBook::new);
    }

    public void want(@Nullable UUID orderId) {
        orders.want(orderId);
    }

    /** The goods are in the shop whatever became of their order, so nothing here holds a receipt back. */
    public void judgeReceipt(GrnPost receipt, Flags flags) {
        if (receipt.orderId() == null) {
            return;
        }
        var order = find(receipt.orderId()).orElse(null);
        if (order == null) {
            flags.flag(ReasonCode.UNKNOWN_ORDER.with());
        } else if (!order.supplierId().equals(receipt.supplierId())) {
            flags.flag(ReasonCode.ORDERED_ELSEWHERE.with(order.number()));
        } else if (order.closing() != null) {
            flags.flag(ReasonCode.ORDER_CLOSED.with(order.number()));
        }
    }

    public void recount(@Nullable UUID orderId) {
        if (orderId != null) {
            orders.want(orderId);
            changed.add(orderId);
        }
    }

    /** After a merge, goods that came unordered may turn out to be the ones that were ordered. */
    public void recountOpenOrders() {
        var sql = "select id from orders where location_id = :branch and status = 'open' and receipts <> '[]'";
        books.transaction().list(UUID.class, sql).forEach(this::recount);
    }

    Optional<PurchaseOrder> find(UUID orderId) {
        return orders.find(orderId);
    }

    void save(PurchaseOrder order) {
        orders.put(order.id(), order);
        changed.add(order.id());
    }

    @Override
    public void write() {
        if (changed.isEmpty()) {
            return;
        }
        var deliveries = new Deliveries(books.transaction(), changed);
        var rows = changed.stream()
                .flatMap(id -> find(id).stream())
                .map(order -> Row.of(deliveries.countedInto(order), books.version()));
        ORDERS.upsert(books.transaction(), rows.toList());
    }
}
