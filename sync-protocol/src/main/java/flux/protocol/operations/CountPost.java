package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stock count. Lines for the same item and batch are added together. */
public record CountPost(
        List<CountLine> lines,
        @Nullable String note,
        @Nullable UUID draftId) implements Body {

    /** What was there at {@code countedAt} (by default the operation's time): of one batch, or of the whole item. */
    public record CountLine(
            UUID itemId,
            BigDecimal counted,
            @Nullable Instant countedAt,
            @Nullable String batchNo,
            @Nullable String name,
            @Nullable String sku)
            implements StockLine {
        public CountLine {
            Require.quantityOrZero("counted", counted);
            Require.code("batchNo", batchNo);
            Require.note("name", name);
            Require.note("sku", sku);
        }
    }

    public CountPost {
        Require.lines(lines);
        Require.note("note", note);
    }
}
