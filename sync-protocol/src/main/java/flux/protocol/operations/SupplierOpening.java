package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the shop owed a supplier (or, if negative, had paid ahead) for goods that Flux does not count as a debt. */
public record SupplierOpening(
        UUID supplierId,
        BigDecimal amount,
        @Nullable LocalDate dueOn,
        @Nullable String supplierName) implements Body {
    public SupplierOpening {
        Require.that(amount.signum() != 0, "amount", "must not be zero");
        Require.note("supplierName", supplierName);
    }
}
