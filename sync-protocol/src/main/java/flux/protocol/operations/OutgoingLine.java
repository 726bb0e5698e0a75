package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Units that leave the branch: from the named batch, or else from the lots that expire first. */
public record OutgoingLine(
        UUID itemId,
        BigDecimal quantity,
        @Nullable String batchNo,
        @Nullable String name,
        @Nullable String sku) implements StockLine {
    public OutgoingLine {
        Require.that(quantity.signum() > 0, "quantity", "must be above zero");
        Require.unitsOrZero("quantity", quantity);
        Require.code("batchNo", batchNo);
        Require.note("name", name);
        Require.note("sku", sku);
    }
}
