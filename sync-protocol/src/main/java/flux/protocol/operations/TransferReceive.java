package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Accounts for some or all of what is in transit. Damaged and missing units are written off. */
public record TransferReceive(
        UUID transferId, List<ReceivedLine> lines, @Nullable String note) implements Body {

    /**
     * {@code line} is the transfer's own line number. The receiver may say which of its items this is, or give the SKU
     * of one to be made.
     */
    public record ReceivedLine(
            int line,
            BigDecimal accepted,
            BigDecimal damaged,
            BigDecimal missing,
            @Nullable UUID itemId,
            @Nullable String newSku) {
        public ReceivedLine {
            Require.unitsOrZero("accepted", accepted);
            Require.unitsOrZero("damaged", damaged);
            Require.unitsOrZero("missing", missing);
            Require.name("newSku", newSku);
        }

        public ReceivedLine(int line, BigDecimal accepted, BigDecimal damaged, BigDecimal missing) {
            this(line, accepted, damaged, missing, null, null);
        }

        public BigDecimal lost() {
            return damaged.add(missing);
        }
    }

    public TransferReceive {
        Require.lines(lines);
        Require.note("note", note);
    }
}
