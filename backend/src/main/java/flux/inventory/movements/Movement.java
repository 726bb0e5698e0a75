package flux.inventory.movements;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A row of the stock ledger. Quantity and value are negative for what leaves.
 *
 * @param stated the cost that its document gives: of its line's units, or of one unit if it moves none
 * @param mends whether it is a difference in the value of its line's earlier rows
 */
public record Movement(
        UUID itemId,
        long version,
        int position,
        MovementKind kind,
        UUID documentId,
        int line,
        BigDecimal quantity,
        BigDecimal value,
        @Nullable String batchNo,
        @Nullable LocalDate expiresOn,
        Instant occurredAt,
        LocalDate businessDay,
        @Nullable BigDecimal stated,
        @Nullable List<UUID> statedVia,
        @Nullable BigDecimal freight,
        @Nullable UUID sourceId,
        @Nullable Integer sourceLine,
        boolean mends) {

    public LotUnits lotUnits() {
        return new LotUnits(batchNo, expiresOn, quantity);
    }

    @Nullable
    StatedCost statedCost() {
        return stated == null ? null : new StatedCost(stated, requireNonNullElse(statedVia, List.of()), freight);
    }

    public Cause cause() {
        return new Cause(kind, documentId, line, occurredAt, sourceId, sourceLine);
    }

    /** Units leaving at the average change nothing about what the others cost. Anything else is a turn. */
    public boolean isTurn() {
        return switch (kind) {
            case SALE, LOSS, TRANSFER_OUT, ADJUSTMENT -> quantity.signum() >= 0;
            default -> true;
        };
    }

    public boolean arrivedBefore(Movement other) {
        return version != other.version ? version < other.version : position < other.position;
    }

    /** A row of the same line, day and time that changes only its value. */
    public Movement mend(long newVersion, int newPosition, BigDecimal difference, @Nullable StatedCost statedNow) {
        return new Movement(
                itemId,
                newVersion,
                newPosition,
                kind,
                documentId,
                line,
                BigDecimal.ZERO,
                Values.tidy(difference),
                null,
                null,
                occurredAt,
                businessDay,
                statedNow == null ? null : statedNow.amount(),
                statedNow == null ? null : statedNow.storedVia(),
                statedNow == null ? null : statedNow.freight(),
                sourceId,
                sourceLine,
                true);
    }

    Movement as(MovementKind other) {
        return new Movement(
                itemId,
                version,
                position,
                other,
                documentId,
                line,
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                null,
                null,
                occurredAt,
                businessDay,
                null,
                null,
                null,
                null,
                null,
                false);
    }
}
