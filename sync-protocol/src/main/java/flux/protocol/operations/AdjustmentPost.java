package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gains and losses with no sale or delivery behind them. */
public record AdjustmentPost(
        String reason,
        List<AdjustmentLine> lines,
        @Nullable String note,
        @Nullable UUID draftId) implements Body {

    /** A loss has a negative quantity. A gain comes in at {@code unitCost}, or else at average cost. */
    public record AdjustmentLine(
            UUID itemId,
            BigDecimal quantity,
            @Nullable BigDecimal unitCost,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn,
            @Nullable String name,
            @Nullable String sku)
            implements StockLine {
        public AdjustmentLine {
            Require.that(quantity.signum() != 0, "quantity", "must not be zero");
            Require.unitsOrZero("quantity", quantity.abs());
            Require.price("unitCost", unitCost);
            Require.code("batchNo", batchNo);
            Require.note("name", name);
            Require.note("sku", sku);
        }
    }

    public AdjustmentPost {
        Require.reason("reason", reason);
        Require.lines(lines);
        Require.note("note", note);
    }
}
