package flux.sales;

import static java.math.BigDecimal.ZERO;

import flux.platform.db.Table;
import flux.protocol.changes.Sale;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rows of the sales tables. */
final class SaleRows {
    static final Table<SaleRow> SALES = new Table<>("sales", SaleRow.class);
    static final Table<SaleLineRow> SALE_LINES = new Table<>("sale_lines", SaleLineRow.class);
    static final Table<RefundRow> REFUNDS = new Table<>("refunds", RefundRow.class);
    static final Table<RefundLineRow> REFUND_LINES = new Table<>("refund_lines", RefundLineRow.class);

    record SaleRow(
            UUID id,
            String number,
            Sale.SaleStatus status,
            Instant occurredAt,
            LocalDate businessDay,
            UUID actorId,
            String actorName,
            @Nullable UUID tillId,
            @Nullable UUID shiftId,
            @Nullable UUID customerId,
            @Nullable String customerName,
            @Nullable LocalDate dueOn,
            @Nullable UUID approvalRequestId,
            BigDecimal total,
            BigDecimal tax,
            BigDecimal discount,
            BigDecimal markdown,
            BigDecimal cashRounding,
            BigDecimal difference,
            BigDecimal cost,
            long version) {}

    record SaleLineRow(
            UUID saleId,
            int line,
            UUID itemId,
            String name,
            BigDecimal quantity,
            @Nullable BigDecimal packSize,
            BigDecimal listPrice,
            BigDecimal unitPrice,
            BigDecimal taxRate,
            BigDecimal discount,
            BigDecimal tax,
            BigDecimal total,
            BigDecimal cost,
            LocalDate businessDay) {

        BigDecimal markdown() {
            return listPrice.subtract(unitPrice).max(ZERO).multiply(quantity);
        }

        BigDecimal unitsIn(BigDecimal sold) {
            return packSize == null ? sold : sold.multiply(packSize);
        }
    }

    record RefundRow(
            UUID id,
            UUID saleId,
            Sale.RefundKind kind,
            String number,
            String reason,
            BigDecimal total,
            BigDecimal tax,
            UUID actorId,
            String actorName,
            @Nullable String approverName,
            @Nullable UUID shiftId,
            Instant occurredAt,
            LocalDate businessDay) {}

    record RefundLineRow(
            UUID refundId,
            int position,
            UUID saleId,
            int line,
            BigDecimal quantity,
            BigDecimal total,
            BigDecimal tax,
            BigDecimal cost,
            boolean restock) {}

    private SaleRows() {}
}
