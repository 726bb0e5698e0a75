package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money paid to a supplier. Cash leaves a till's drawer only if its shift is named. */
public record SupplierPayment(
        UUID supplierId,
        BigDecimal amount,
        SupplierPaymentMethod method,
        @Nullable UUID shiftId,
        @Nullable String reference,
        @Nullable String supplierName)
        implements Body {

    public enum SupplierPaymentMethod {
        BANK,
        CASH,
        CARD,
        OTHER
    }

    public SupplierPayment {
        Require.quantity("amount", amount);
        Require.that(shiftId == null || method == SupplierPaymentMethod.CASH, "shiftId", "goes only with cash");
        Require.code("reference", reference);
        Require.note("supplierName", supplierName);
    }
}
