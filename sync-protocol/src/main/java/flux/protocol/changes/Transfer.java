package flux.protocol.changes;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One branch's side of a transfer. The peer is the other branch. {@code pricesIncludeTax} is the source's. */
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
        List<TransferLine> lines,
        @Nullable Boolean pricesIncludeTax) {

    public Transfer(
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
        this(id, number, direction, peerId, peerName, status, dispatchedAt, dispatchedBy, note, lines, null);
    }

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

    /**
     * Units of one lot.
     *
     * @param item the source's
     * @param value of the whole quantity, exactly; version 1.0.0 kept only the rounded {@code unitCost}
     * @param costKnown false while the source knows no cost, and the value is zero for that reason alone
     * @param costVia the branches that taught each other the item's first cost, ending with the source
     * @param receivedAs the destination's item
     * @param productId the identity that the item shares with its rows in other branches
     */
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
            BigDecimal cancelled,
            @Nullable BigDecimal value,
            @Nullable Boolean costKnown,
            @Nullable List<UUID> costVia,
            @Nullable UUID receivedAs,
            @Nullable UUID productId,
            @Nullable TaxGroup taxGroup) {

        public TransferLine(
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
            this(
                    line, item, unit, batchNo, expiresOn, unitCost, quantity, accepted, damaged, missing, cancelled,
                    null, null, null, null, null, null);
        }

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
                    this.cancelled.add(cancelled),
                    value,
                    costKnown,
                    costVia,
                    receivedAs,
                    productId,
                    taxGroup);
        }

        public TransferLine valued(BigDecimal newValue, BigDecimal newUnitCost, boolean known, List<UUID> via) {
            return new TransferLine(
                    line,
                    item,
                    unit,
                    batchNo,
                    expiresOn,
                    newUnitCost,
                    quantity,
                    accepted,
                    damaged,
                    missing,
                    cancelled,
                    newValue,
                    known,
                    via,
                    receivedAs,
                    productId,
                    taxGroup);
        }

        public TransferLine matchedWith(UUID itemId) {
            return new TransferLine(
                    line, item, unit, batchNo, expiresOn, unitCost, quantity, accepted, damaged, missing, cancelled,
                    value, costKnown, costVia, itemId, productId, taxGroup);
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
                id,
                number,
                direction,
                peerId,
                peerName,
                newStatus,
                dispatchedAt,
                dispatchedBy,
                note,
                newLines,
                pricesIncludeTax);
    }
}
