package flux.shifts;

import flux.protocol.operations.Payment;
import flux.protocol.operations.ShiftClose;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A shift is amended when money reaches it, or leaves it, after it was closed. */
record ShiftRow(
        UUID id,
        @Nullable UUID tillId,
        BigDecimal openingFloat,
        Instant openedAt,
        UUID openedById,
        String openedBy,
        LocalDate businessDay,
        @Nullable Instant closedAt,
        @Nullable String closedBy,
        @Nullable List<Payment> counted,
        @Nullable String note,
        boolean amended,
        long version) {

    ShiftRow closed(Operation<ShiftClose> closing, long newVersion) {
        var close = closing.body();
        return new ShiftRow(
                id,
                tillId,
                openingFloat,
                openedAt,
                openedById,
                openedBy,
                businessDay,
                closing.occurredAt(),
                closing.actor().name(),
                close.counted(),
                close.note(),
                false,
                newVersion);
    }

    ShiftRow revised(boolean isAmended, long newVersion) {
        return new ShiftRow(
                id,
                tillId,
                openingFloat,
                openedAt,
                openedById,
                openedBy,
                businessDay,
                closedAt,
                closedBy,
                counted,
                note,
                isAmended,
                newVersion);
    }

    boolean isRunBy(Operation<?> operation) {
        return openedById.equals(operation.actor().id()) || (tillId != null && tillId.equals(operation.tillId()));
    }
}
