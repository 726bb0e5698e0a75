package flux.protocol.changes;

import static java.math.BigDecimal.ZERO;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An order, and what has come of it. {@code receipts} are those that stand, and {@code unordered} what else they brought. */
public record PurchaseOrder(
        UUID id,
        String number,
        UUID supplierId,
        OrderStatus status,
        Instant placedAt,
        String placedBy,
        @Nullable LocalDate expectedOn,
        @Nullable String note,
        List<OrderLine> lines,
        List<UnorderedGoods> unordered,
        List<OrderReceipt> receipts,
        @Nullable OrderClosing closing) {

    public enum OrderStatus {
        OPEN,
        RECEIVED,
        CLOSED,
        CANCELLED
    }

    /** With a {@code packSize}, the quantity and the cost are per pack. {@code received} is always in single units. */
    public record OrderLine(
            UUID itemId,
            String name,
            String sku,
            @Nullable String supplierCode,
            BigDecimal quantity,
            @Nullable BigDecimal packSize,
            @Nullable BigDecimal unitCost,
            BigDecimal received) {

        public BigDecimal units() {
            return packSize == null ? quantity : quantity.multiply(packSize);
        }

        public BigDecimal outstanding() {
            return units().subtract(received).max(ZERO);
        }

        public OrderLine receiving(BigDecimal units) {
            return new OrderLine(itemId, name, sku, supplierCode, quantity, packSize, unitCost, Money.plain(units));
        }
    }

    public record UnorderedGoods(UUID itemId, String name, BigDecimal received) {}

    public record OrderReceipt(UUID id, String number, Instant occurredAt) {}

    public record OrderClosing(
            Instant at, String by, @Nullable String reason) {}

    public PurchaseOrder closed(OrderClosing how) {
        return with(lines, unordered, receipts, how);
    }

    public PurchaseOrder delivered(List<OrderLine> newLines, List<UnorderedGoods> others, List<OrderReceipt> by) {
        return with(newLines, others, by, closing);
    }

    /** The status follows from the rest. */
    private PurchaseOrder with(
            List<OrderLine> newLines, List<UnorderedGoods> others, List<OrderReceipt> by, @Nullable OrderClosing how) {
        var ended = by.isEmpty() ? OrderStatus.CANCELLED : OrderStatus.CLOSED;
        var ifShort = how == null ? OrderStatus.OPEN : ended;
        boolean isShort = newLines.stream().anyMatch(line -> line.outstanding().signum() > 0);
        var newStatus = isShort ? ifShort : OrderStatus.RECEIVED;
        return new PurchaseOrder(
                id, number, supplierId, newStatus, placedAt, placedBy, expectedOn, note, newLines, others, by, how);
    }
}
