package flux.protocol.operations;

import flux.protocol.Require;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Goods sent back to a supplier, at what that supplier charged. */
public record SupplierReturn(
        UUID supplierId,
        String reason,
        List<OutgoingLine> lines,
        @Nullable UUID draftId,
        @Nullable String supplierName) implements Body {
    public SupplierReturn {
        Require.reason("reason", reason);
        Require.lines(lines);
        Require.note("supplierName", supplierName);
    }
}
