package flux.shifts;

import flux.platform.db.Table;
import flux.protocol.access.Role;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.Batch;
import flux.sync.Book;
import flux.sync.Findings;
import flux.sync.Lookup;
import flux.sync.Operation;
import flux.sync.Takings;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The money ledger, and the shifts that it is counted in. */
public final class DrawerBook implements Book {
    public enum MoneyKind {
        SALE,
        VOID,
        RETURN,
        ACCOUNT_PAYMENT,
        CASH_MOVEMENT,
        /** Money that changed hands for an operation which was then declined, and did not go back. */
        DECLINED
    }

    private record PaymentRow(
            UUID documentId,
            int line,
            MoneyKind kind,
            PaymentMethod method,
            BigDecimal amount,
            @Nullable BigDecimal tendered,
            @Nullable String reference,
            @Nullable UUID shiftId,
            Instant occurredAt,
            LocalDate businessDay) {}

    private static final Table<PaymentRow> PAYMENTS = new Table<>("payments", PaymentRow.class);
    private static final Table<ShiftRow> SHIFTS = new Table<>("shifts", ShiftRow.class);

    private final Batch batch;
    private final Lookup<UUID, ShiftRow> shifts;
    private final List<PaymentRow> payments = new ArrayList<>();
    private final Map<UUID, ShiftRow> changed = new HashMap<>();

    private DrawerBook(Batch batch) {
        this.batch = batch;
        shifts = Lookup.of(
                ids -> batch.transaction()
                        .list(ShiftRow.class, "select * from shifts where location_id = :branch and id = any(?)", ids),
                ShiftRow::id);
    }

    public static DrawerBook of(Batch batch) {
        return batch.book(DrawerBook.class, DrawerBook::new);
    }

    public void want(@Nullable UUID shiftId) {
        shifts.want(shiftId);
    }

    /** Money never waits for its shift, nor is it refused by one that has closed. */
    public void enter(MoneyKind kind, Operation<?> operation, Takings takings, Findings findings) {
        int line = 0;
        for (var tender : takings.tenders()) {
            payments.add(new PaymentRow(
                    operation.id(),
                    ++line,
                    kind,
                    tender.method(),
                    batch.money().round(tender.amount()),
                    tender.tendered(),
                    tender.reference(),
                    takings.shiftId(),
                    operation.occurredAt(),
                    batch.branch().businessDay(operation.occurredAt())));
        }
        Optional.ofNullable(takings.shiftId())
                .flatMap(shifts::find)
                .filter(shift -> shift.closedAt() != null)
                .ifPresent(closed -> {
                    findings.flag(ReasonCode.SHIFT_CLOSED.with());
                    save(closed.asAmended());
                });
    }

    public void enterDeclined(Operation<?> operation, Takings takings, Aftermath aftermath) {
        if (!aftermath.moneyReturned()) {
            var real = takings.tenders().stream().filter(tender -> tender.method() != PaymentMethod.CREDIT);
            enter(
                    MoneyKind.DECLINED,
                    operation,
                    new Takings(takings.total(), takings.shiftId(), real.toList()),
                    new Findings());
        }
    }

    /** Finds the shift, and asks for a manager if it is somebody else's at another till. */
    Optional<ShiftRow> shiftFor(Operation<?> operation, UUID shiftId, Findings findings) {
        var shift = shifts.find(shiftId);
        if (shift.isPresent() && !shift.get().isRunBy(operation)) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.OTHER_TILLS_SHIFT.with());
        }
        return shift;
    }

    void save(ShiftRow shift) {
        shifts.put(shift.id(), shift);
        changed.put(shift.id(), shift);
    }

    @Override
    public void write() {
        SHIFTS.upsert(batch.transaction(), changed.values());
        PAYMENTS.insert(batch.transaction(), payments);
    }
}
