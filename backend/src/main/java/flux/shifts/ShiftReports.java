package flux.shifts;

import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.access.Role;
import flux.protocol.operations.PaymentMethod;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out what each drawer should hold. Nothing is stored, so a sale that arrives late changes the answer. */
public final class ShiftReports {
    /** {@code held} is money taken for operations that await a manager. Cash is expected to include the float. */
    public record MethodTotals(
            PaymentMethod method,
            @Nullable String way,
            BigDecimal sales,
            BigDecimal refunds,
            BigDecimal accountPayments,
            BigDecimal cashMovements,
            BigDecimal declined,
            BigDecimal held,
            BigDecimal expected,
            @Nullable BigDecimal counted,
            @Nullable BigDecimal variance) {}

    public record CashMovement(Instant occurredAt, BigDecimal amount, String reason) {}

    /**
     * {@code tenders} are the {@code methods} with a line for each way to pay. A cashier gets them only for a shift of their
     * own, and only once it is closed, so that their count is blind. {@code cardsSold} is the part of their
     * sales, less refunds, that went onto gift cards.
     */
    public record ShiftReport(
            UUID id,
            @Nullable String tillName,
            Instant openedAt,
            String openedBy,
            BigDecimal openingFloat,
            @Nullable Instant closedAt,
            @Nullable String closedBy,
            @Nullable String note,
            boolean amended,
            List<MethodTotals> methods,
            List<MethodTotals> tenders,
            List<CashMovement> cashMovements,
            @Nullable BigDecimal cardsSold) {}

    private record CardsSold(UUID shiftId, BigDecimal amount) {}

    private record TillName(UUID id, String name) {}

    private record MovementRow(UUID shiftId, Instant occurredAt, BigDecimal amount, String reference) {}

    private static final String CARDS_SOLD = """
            select shift_id, sum(entry.amount) as amount
            from (select distinct shift_id, document_id from payments where location_id = :branch and shift_id = any(?)) paid
            join card_entries entry on entry.location_id = :branch and entry.document_id = paid.document_id
            where made_in = :branch and kind in ('sold', 'taken_back')
            group by 1
            """;

    private ShiftReports() {}

    static List<ShiftReport> of(Transaction transaction, List<ShiftRow> shifts, Person reader) {
        var money = Branches.current(transaction).money();
        var ids = shifts.stream().map(ShiftRow::id).toList();
        var sums =
                DrawerMoney.sumsOf(transaction, ids).stream().collect(Collectors.groupingBy(DrawerMoney.Sum::shiftId));
        var movements = transaction.list(MovementRow.class, """
                        select * from payments
                        where location_id = :branch and shift_id = any(?) and kind in ('cash_movement', 'supplier_payment')
                        order by occurred_at, amount
                        """, ids).stream()
                .collect(Collectors.groupingBy(
                        MovementRow::shiftId,
                        Collectors.mapping(
                                row -> new CashMovement(row.occurredAt(), row.amount(), row.reference()),
                                Collectors.toList())));
        var cardsSold = transaction.list(CardsSold.class, CARDS_SOLD, ids).stream()
                .collect(Collectors.toMap(CardsSold::shiftId, CardsSold::amount));
        var tills = transaction.list(TillName.class, "select id, name from tills where location_id = :branch").stream()
                .collect(Collectors.toMap(TillName::id, TillName::name));

        return shifts.stream()
                .map(shift -> {
                    boolean blind = isBlind(reader, shift);
                    var drawer = new DrawerTotals(
                            money,
                            sums.getOrDefault(shift.id(), List.of()),
                            requireNonNullElse(shift.counted(), List.of()));
                    return new ShiftReport(
                            shift.id(),
                            tills.get(shift.tillId()),
                            shift.openedAt(),
                            shift.openedBy(),
                            shift.openingFloat(),
                            shift.closedAt(),
                            shift.closedBy(),
                            blind ? null : shift.note(),
                            shift.amended(),
                            blind ? List.of() : drawer.byMethod(),
                            blind ? List.of() : drawer.byWay(),
                            movements.getOrDefault(shift.id(), List.of()),
                            blind ? null : cardsSold.get(shift.id()));
                })
                .toList();
    }

    private static boolean isBlind(Person reader, ShiftRow shift) {
        return reader.role() == Role.CASHIER
                && (shift.closedAt() == null || !shift.openedById().equals(reader.id()));
    }
}
