package flux.protocol.changes;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One branch's side of a transfer. The peer is the other branch. */
public record Transfer(
        UUID id,
        String number,
        Direction direction,
        UUID peerId,
        String peerName,
        TransferStatus status,
        Instant dispatchedAt,
        String dispatchedBy,
        @Nullable String note,
        List<TransferLine> lines) {

    public enum Direction {
        OUT,
        IN;

        public Direction opposite() {
            return this == OUT ? IN : OUT;
        }
    }

    public enum TransferStatus {
        IN_TRANSIT,
        RECEIVED,
        CANCELLED
    }

    /** Units of one lot. {@code item} is the source's, which the destination matches by SKU or else copies. */
    public record TransferLine(
            int line,
            Item item,
            @Nullable Unit unit,
            @Nullable String batchNo,
            @Nullable LocalDate expiresOn,
            BigDecimal unitCost,
            BigDecimal quantity,
            BigDecimal accepted,
            BigDecimal damaged,
            BigDecimal missing,
            BigDecimal cancelled) {

        public BigDecimal inTransit() {
            return quantity.subtract(accepted)
                    .subtract(damaged)
                    .subtract(missing)
                    .subtract(cancelled);
        }

        public TransferLine settle(BigDecimal accepted, BigDecimal damaged, BigDecimal missing, BigDecimal cancelled) {
            return new TransferLine(
                    line,
                    item,
                    unit,
                    batchNo,
                    expiresOn,
                    unitCost,
                    quantity,
                    this.accepted.add(accepted),
                    this.damaged.add(damaged),
                    this.missing.add(missing),
                    this.cancelled.add(cancelled));
        }
    }

    /** The status follows from the lines. */
    public Transfer with(List<TransferLine> newLines) {
        var ended = newLines.stream().anyMatch(line -> line.cancelled().signum() > 0)
                ? TransferStatus.CANCELLED
                : TransferStatus.RECEIVED;
        var newStatus =
                newLines.stream().anyMatch(line -> line.inTransit().signum() > 0) ? TransferStatus.IN_TRANSIT : ended;
        return new Transfer(
                id, number, direction, peerId, peerName, newStatus, dispatchedAt, dispatchedBy, note, newLines);
    }
}
