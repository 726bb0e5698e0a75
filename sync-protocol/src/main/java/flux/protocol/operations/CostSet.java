package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** States what items cost. An unknown cost is learnt from the start; a known one changes from now, as a gain or a loss. */
public record CostSet(List<CostLine> lines, @Nullable String reason) implements Body {
    public record CostLine(
            UUID itemId,
            BigDecimal unitCost,
            @Nullable String name,
            @Nullable String sku) implements StockLine {
        public CostLine {
            Require.price("unitCost", unitCost);
            Require.note("name", name);
            Require.note("sku", sku);
        }
    }

    public CostSet {
        Require.lines(lines);
        Require.note("reason", reason);
    }
}
