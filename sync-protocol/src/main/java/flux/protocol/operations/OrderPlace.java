package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An order to a supplier. It moves no stock and no money. */
public record OrderPlace(
        UUID supplierId,
        List<OrderedLine> lines,
        @Nullable LocalDate expectedOn,
        @Nullable String note,
        @Nullable UUID draftId,
        @Nullable String supplierName)
        implements Body {

    /** With a {@code packSize}, the quantity and the cost are per pack. The cost may be left for the supplier to say. */
    public record OrderedLine(
            UUID itemId,
            BigDecimal quantity,
            @Nullable BigDecimal unitCost,
            @Nullable BigDecimal packSize,
            @Nullable String supplierCode,
            @Nullable String name,
            @Nullable String sku)
            implements StockLine {
        public OrderedLine {
            Require.quantity("quantity", quantity);
            Require.price("unitCost", unitCost);
            Require.quantity("packSize", packSize);
            Require.code("supplierCode", supplierCode);
            Require.note("name", name);
            Require.note("sku", sku);
        }
    }

    public OrderPlace {
        Require.lines(lines);
        Require.note("note", note);
        Require.note("supplierName", supplierName);
    }
}
