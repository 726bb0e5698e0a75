package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Accounts for some or all of what is in transit. Damaged and missing units are written off. */
public record TransferReceive(
        UUID transferId, List<ReceivedLine> lines, @Nullable String note) implements Body {

    /** {@code line} is the transfer's own line number. */
    public record ReceivedLine(int line, BigDecimal accepted, BigDecimal damaged, BigDecimal missing) {
        public ReceivedLine {
            Require.quantityOrZero("accepted", accepted);
            Require.quantityOrZero("damaged", damaged);
            Require.quantityOrZero("missing", missing);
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
