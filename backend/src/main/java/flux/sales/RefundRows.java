package flux.sales;

import flux.inventory.movements.Cause;
import flux.platform.db.Table;
import flux.protocol.cards.CardAmount;
import flux.protocol.changes.Item;
import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.money.TaxAmount;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rows of voids and returns. A return with no receipt has no sale. */
public final class RefundRows {
    static final Table<RefundRow> REFUNDS = new Table<>("refunds", RefundRow.class);
    static final Table<RefundLineRow> REFUND_LINES = new Table<>("refund_lines", RefundLineRow.class);

    public record RefundRow(
            UUID id,
            @Nullable UUID saleId,
            Sale.RefundKind kind,
            String number,
            String reason,
            BigDecimal total,
            BigDecimal tax,
            UUID actorId,
            String actorName,
            @Nullable String approverName,
            @Nullable UUID shiftId,
            @Nullable UUID exchangeId,
            BigDecimal cardsReturned,
            @Nullable List<CardAmount> giftCards,
            Instant occurredAt,
            LocalDate businessDay) {}

    /** It names either a sale's line, or an item with its name and rate. */
    public record RefundLineRow(
            UUID refundId,
            int position,
            @Nullable UUID saleId,
            @Nullable Integer line,
            @Nullable UUID itemId,
            @Nullable String name,
            @Nullable BigDecimal taxRate,
            BigDecimal quantity,
            BigDecimal total,
            BigDecimal tax,
            BigDecimal cost,
            boolean restock,
            @Nullable List<TaxAmount> taxes) {

        public static RefundLineRow ofLine(
                Cause cause,
                SaleRows.SaleLineRow sold,
                Portion back,
                @Nullable List<TaxAmount> taxes,
                BigDecimal cost,
                boolean restock) {
            return new RefundLineRow(
                    cause.documentId(),
                    cause.line(),
                    sold.saleId(),
                    sold.line(),
                    null,
                    null,
                    null,
                    back.quantity(),
                    back.total(),
                    back.tax(),
                    cost,
                    restock,
                    taxes);
        }

        public static RefundLineRow ofItem(
                Cause cause,
                Item item,
                BigDecimal taxRate,
                Portion back,
                @Nullable List<TaxAmount> taxes,
                BigDecimal cost,
                boolean restock) {
            return new RefundLineRow(
                    cause.documentId(),
                    cause.line(),
                    null,
                    null,
                    item.id(),
                    item.name(),
                    Money.plain(taxRate),
                    back.quantity(),
                    back.total(),
                    back.tax(),
                    cost,
                    restock,
                    taxes);
        }
    }

    private RefundRows() {}
}
