package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;

/** Undoes a payment to a supplier, or an opening balance, as if it had never been entered. */
public record SupplierReverse(UUID documentId, String reason) implements Body {
    public SupplierReverse {
        Require.reason("reason", reason);
    }
}
