package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Goods sent back to a supplier, at what that supplier charged. The supplier credits that, and the {@code tax}. */
public record SupplierReturn(
        UUID supplierId,
        String reason,
        List<OutgoingLine> lines,
        @Nullable UUID draftId,
        @Nullable String supplierName,
        @Nullable BigDecimal tax)
        implements Body {
    public SupplierReturn {
        Require.reason("reason", reason);
        Require.lines(lines);
        Require.note("supplierName", supplierName);
        Require.amount("tax", tax);
    }

    public SupplierReturn(
            UUID supplierId,
            String reason,
            List<OutgoingLine> lines,
            @Nullable UUID draftId,
            @Nullable String supplierName) {
        this(supplierId, reason, lines, draftId, supplierName, null);
    }
}
