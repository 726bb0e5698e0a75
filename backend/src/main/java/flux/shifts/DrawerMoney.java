package flux.shifts;

import flux.platform.db.Transaction;
import flux.protocol.operations.PaymentMethod;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The one account of what a drawer should hold. A till keeps its own for reports with no network, in {@code drawer.ts}. */
public final class DrawerMoney {
    /** What is in a drawer without being in the money ledger. */
    static final String FLOAT = "float";

    static final String HELD = "held";

    /** Rows of {@code shift_id, method, way, source, amount}. A source is one of the above, or a kind of the ledger's. */
    public static final String ROWS = """
            select shift_id, method, way, kind as source, amount from payments where location_id = :branch
            union all
            select shift_id, method, way, '%s', amount
            from reviews, jsonb_to_recordset(takings -> 'tenders') as tender (method text, way text, amount numeric)
            where location_id = :branch and state = 'held'
            union all
            select id, 'cash', null, '%s', opening_float from shifts where location_id = :branch
            """.formatted(HELD, FLOAT);

    record Sum(UUID shiftId, PaymentMethod method, @Nullable String way, String source, BigDecimal amount) {
        boolean isInLedger() {
            return !source.equals(FLOAT) && !source.equals(HELD);
        }
    }

    private DrawerMoney() {}

    static List<Sum> sumsOf(Transaction transaction, Collection<UUID> shiftIds) {
        return transaction.list(
                Sum.class,
                "select shift_id, method, way, source, sum(amount) as amount from (%s) money where shift_id = any(?) group by 1, 2, 3, 4"
                        .formatted(ROWS),
                shiftIds);
    }
}
