package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A goods receipt. One that {@code replaces} a reversed receipt takes its place in time. Its {@code freight} is
 * shared into the lines' costs. Its {@code tax} is owed to the supplier too, but is no cost.
 */
public record GrnPost(
        UUID supplierId,
        List<GrnLine> lines,
        @Nullable String invoiceNo,
        @Nullable String note,
        @Nullable UUID draftId,
        @Nullable String supplierName,
        @Nullable UUID replaces,
        @Nullable UUID orderId,
        @Nullable BigDecimal tax,
        @Nullable BigDecimal freight,
        @Nullable LocalDate dueOn)
        implements Body {

    /** With a {@code packSize}, the quantity and the cost are per pack. */
    public record GrnLine(
            UUID itemId,
            BigDecimal quantity,
            BigDecimal unitCost,
            @Nullable BigDecimal packSize,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn,
            @Nullable String name,
            @Nullable String sku,
            @Nullable String supplierCode)
            implements StockLine {
        public GrnLine {
            Require.quantity("quantity", quantity);
            Require.price("unitCost", unitCost);
            Require.quantity("packSize", packSize);
            Require.code("batchNo", batchNo);
            Require.note("name", name);
            Require.note("sku", sku);
            Require.code("supplierCode", supplierCode);
        }

        public GrnLine(
                UUID itemId,
                BigDecimal quantity,
                BigDecimal unitCost,
                @Nullable BigDecimal packSize,
                @Nullable String batchNo,
                @Nullable LocalDate expiresOn,
                @Nullable String name,
                @Nullable String sku) {
            this(itemId, quantity, unitCost, packSize, batchNo, expiresOn, name, sku, null);
        }

        public BigDecimal units() {
            return packSize == null ? quantity : quantity.multiply(packSize);
        }
    }

    public GrnPost {
        Require.lines(lines);
        Require.note("supplierName", supplierName);
        Require.code("invoiceNo", invoiceNo);
        Require.note("note", note);
        Require.amount("tax", tax);
        Require.amount("freight", freight);
    }

    public GrnPost(
            UUID supplierId,
            List<GrnLine> lines,
            @Nullable String invoiceNo,
            @Nullable String note,
            @Nullable UUID draftId,
            @Nullable String supplierName) {
        this(supplierId, lines, invoiceNo, note, draftId, supplierName, null, null, null, null, null);
    }
}
