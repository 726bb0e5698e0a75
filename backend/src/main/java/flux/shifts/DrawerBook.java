package flux.shifts;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.branches.TillSetups;
import flux.platform.db.Table;
import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.changes.TillSetup;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Flags;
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
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The money ledger, and the shifts that it is counted in. */
public final class DrawerBook implements Book {
    public enum MoneyKind {
        SALE,
        VOID,
        RETURN,
        ACCOUNT_PAYMENT,
        CASH_MOVEMENT,
        SUPPLIER_PAYMENT,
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
            @Nullable String way,
            @Nullable UUID cardId,
            @Nullable Integer points,
            @Nullable UUID shiftId,
            Instant occurredAt,
            LocalDate businessDay) {}

    private static final Table<PaymentRow> PAYMENTS = new Table<>("payments", PaymentRow.class);
    private static final Table<ShiftRow> SHIFTS = new Table<>("shifts", ShiftRow.class);

    private final Books books;
    private final Lookup<UUID, ShiftRow> shifts;
    private final Lookup<UUID, List<ShiftRow>> openShiftsByTill;
    private final Lookup<UUID, List<DrawerMoney.Sum>> storedSums;
    private final Lookup<UUID, List<PaymentRow>> storedPayments;
    private final List<PaymentRow> payments = new ArrayList<>();
    private final Map<UUID, ShiftRow> changed = new HashMap<>();
    private @Nullable List<String> waysToPay;

    private DrawerBook(Books books) {
        this.books = books;
        shifts = Lookup.of(
                ids -> books.transaction()
                        .list(ShiftRow.class, "select * from shifts where location_id = :branch and id = any(?)", ids),
                ShiftRow::id);
        openShiftsByTill = Lookup.grouped(
                ids -> books.transaction()
                        .list(
                                ShiftRow.class,
                                "select * from shifts where location_id = :branch and till_id = any(?) and closed_at is null",
                                ids),
                shift -> requireNonNull(shift.tillId()));
        storedSums = Lookup.grouped(ids -> DrawerMoney.sumsOf(books.transaction(), ids), DrawerMoney.Sum::shiftId);
        storedPayments = Lookup.grouped(
                ids -> books.transaction()
                        .list(
                                PaymentRow.class,
                                "select * from payments where location_id = :branch and document_id = any(?) order by line",
                                ids),
                PaymentRow::documentId);
    }

    public static DrawerBook of(Books books) {
        return books.book(DrawerBook.class, DrawerBook::new);
    }

    public void want(@Nullable UUID shiftId) {
        shifts.want(shiftId);
    }

    public void wantTakingsOf(UUID documentId) {
        storedPayments.want(documentId);
    }

    /** The money of a document that is in the books. */
    public Takings takingsOf(UUID documentId) {
        var rows = rowsOf(documentId);
        return new Takings(
                Money.sum(rows, PaymentRow::amount),
                rows.isEmpty() ? null : rows.get(0).shiftId(),
                rows.stream()
                        .map(row -> new Takings.Tender(
                                row.method(),
                                row.amount(),
                                row.tendered(),
                                row.reference(),
                                row.way(),
                                row.cardId(),
                                row.points()))
                        .toList());
    }

    /** A till that has been offline may still offer a way to pay that has been taken away. */
    public void judgeWays(List<Payment> given, Findings findings) {
        for (var payment : given) {
            if (payment.namesStoredValue()) {
                Require.that(
                        payment.way() == null || Payment.isStoredValue(payment.way()),
                        "way",
                        "does not go with a gift card or points");
            } else if (payment.way() != null) {
                TillSetup.requireOwn("way", payment.way());
                if (waysToPay == null) {
                    waysToPay = TillSetups.current(books.transaction()).waysToPay();
                }
                if (!waysToPay.contains(payment.way())) {
                    findings.flag(ReasonCode.UNKNOWN_WAY.with(payment.way()));
                }
            }
        }
    }

    /** Money never waits for its shift, nor is it refused by the wrong one or by one that has closed. */
    public void enter(MoneyKind kind, Operation<?> operation, Takings takings, Flags flags) {
        OwnDrawerRule.judge(this, operation, takings).ifPresent(flags::flag);
        book(kind, operation, takings, flags);
    }

    /** The back office has no drawer, so what it gives back may leave the shift that took it. */
    public void giveBack(
            MoneyKind kind, Operation<?> operation, Takings takings, @Nullable UUID takenInShiftId, Flags flags) {
        if (operation.tillId() == null && Objects.equals(takings.shiftId(), takenInShiftId)) {
            book(kind, operation, takings, flags);
        } else {
            enter(kind, operation, takings, flags);
        }
    }

    /** Puts a mistaken document's money back where it was, and on its own day. */
    public void undo(UUID documentId, UUID reversalId, Flags flags) {
        for (var row : rowsOf(documentId)) {
            payments.add(new PaymentRow(
                    reversalId,
                    row.line(),
                    row.kind(),
                    row.method(),
                    row.amount().negate(),
                    null,
                    row.reference(),
                    row.way(),
                    row.cardId(),
                    null,
                    row.shiftId(),
                    row.occurredAt(),
                    row.businessDay()));
            amendIfClosed(row.shiftId(), flags);
            announce(row.shiftId());
        }
    }

    /** Has the shift's till fetch it again. */
    public void announce(@Nullable UUID shiftId) {
        find(shiftId).ifPresent(shift -> save(shift.revised(shift.amended(), books.version())));
    }

    public void enterDeclined(Operation<?> operation, Takings takings, Aftermath aftermath) {
        if (!aftermath.moneyReturned()) {
            var real = takings.tenders().stream().filter(Takings.Tender::changesHands);
            book(
                    MoneyKind.DECLINED,
                    operation,
                    new Takings(takings.total(), takings.shiftId(), real.toList()),
                    Flags.IGNORED);
        } else if (!takings.tenders().isEmpty()) {
            // While it was held, its money counted towards what the drawer should hold.
            amendIfClosed(takings.shiftId(), Flags.IGNORED);
        }
    }

    void enterAndAnnounce(MoneyKind kind, Operation<?> operation, Takings takings, Flags flags) {
        book(kind, operation, takings, flags);
        announce(takings.shiftId());
    }

    Optional<ShiftRow> find(@Nullable UUID shiftId) {
        return Optional.ofNullable(shiftId).flatMap(shifts::find);
    }

    Stream<ShiftRow> openShiftsOf(UUID tillId) {
        var stored = openShiftsByTill.get(tillId).stream().filter(shift -> !changed.containsKey(shift.id()));
        return Stream.concat(stored, changed.values().stream())
                .filter(shift -> tillId.equals(shift.tillId()) && shift.closedAt() == null);
    }

    public void wantCashIn(UUID shiftId) {
        shifts.want(shiftId);
        storedSums.want(shiftId);
    }

    /** The float, and the cash that is in the books. */
    BigDecimal cashIn(ShiftRow shift) {
        var stored = Money.sum(
                storedSums.get(shift.id()),
                sum -> sum.method() == PaymentMethod.CASH && sum.isInLedger() ? sum.amount() : ZERO);
        var added = Money.sum(
                payments,
                row -> shift.id().equals(row.shiftId()) && row.method() == PaymentMethod.CASH ? row.amount() : ZERO);
        return shift.openingFloat().add(stored).add(added);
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
        SHIFTS.upsert(books.transaction(), changed.values());
        PAYMENTS.insert(books.transaction(), payments);
    }

    private List<PaymentRow> rowsOf(UUID documentId) {
        return Stream.concat(storedPayments.get(documentId).stream(), payments.stream())
                .filter(row -> row.documentId().equals(documentId))
                .toList();
    }

    private void book(MoneyKind kind, Operation<?> operation, Takings takings, Flags flags) {
        int line = 0;
        for (var tender : takings.tenders()) {
            payments.add(new PaymentRow(
                    operation.id(),
                    ++line,
                    kind,
                    tender.method(),
                    books.money().round(tender.amount()),
                    tender.tendered(),
                    tender.reference(),
                    tender.way(),
                    tender.cardId(),
                    tender.points(),
                    takings.shiftId(),
                    operation.occurredAt(),
                    books.branch().businessDay(operation.occurredAt())));
        }
        amendIfClosed(takings.shiftId(), flags);
    }

    private void amendIfClosed(@Nullable UUID shiftId, Flags flags) {
        find(shiftId).filter(shift -> shift.closedAt() != null).ifPresent(closed -> {
            flags.flag(ReasonCode.SHIFT_CLOSED.with());
            save(closed.revised(true, closed.version()));
        });
    }
}
