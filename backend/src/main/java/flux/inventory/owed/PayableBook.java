package flux.inventory.owed;

import static java.util.Objects.requireNonNullElse;

import flux.inventory.movements.Movement;
import flux.inventory.movements.MovementKind;
import flux.inventory.owed.SupplierEntry.Amounts;
import flux.inventory.owed.SupplierEntry.Head;
import flux.inventory.owed.SupplierEntry.SupplierEntryKind;
import flux.platform.db.Table;
import flux.protocol.money.Money;
import flux.protocol.operations.SupplierPayment.SupplierPaymentMethod;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Lookup;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The suppliers' ledger. A document that has no entry, as none from version 1.0.0 has, never gains one by being mended. */
public final class PayableBook implements Book {
    public record Terms(UUID id, String name, @Nullable Integer creditDays) {
        public LocalDate dueOn(LocalDate day) {
            return day.plusDays(requireNonNullElse(creditDays, 0));
        }
    }

    private record Valued(UUID documentId, BigDecimal value) {}

    private static final Table<SupplierEntry> ENTRIES = new Table<>("supplier_entries", SupplierEntry.class);

    private final Books books;
    public final Lookup<UUID, Terms> suppliers;
    private final Lookup<UUID, List<SupplierEntry>> steps;
    private final List<SupplierEntry> unwritten = new ArrayList<>();
    private final Set<UUID> revalued = new HashSet<>();

    private PayableBook(Books books) {
        this.books = books;
        suppliers = Lookup.of(
                ids -> books.transaction()
                        .list(Terms.class, "select * from suppliers where location_id = :branch and id = any(?)", ids),
                Terms::id);
        steps = Lookup.grouped(
                ids -> books.transaction()
                        .list(
                                SupplierEntry.class,
                                "select * from supplier_entries where location_id = :branch and document_id = any(?) order by step",
                                ids),
                SupplierEntry::documentId);
    }

    public static PayableBook of(Books books) {
        return books.book(PayableBook.class, PayableBook::new);
    }

    public void want(@Nullable UUID documentId) {
        steps.want(documentId);
    }

    /** The document's first entry. */
    public Optional<SupplierEntry> find(UUID documentId) {
        return steps.get(documentId).stream().findFirst();
    }

    public boolean isReversed(UUID documentId) {
        return steps.get(documentId).stream().anyMatch(step -> step.reversalId() != null);
    }

    public void received(Head head, Amounts amounts, LocalDate dueOn) {
        open(head, SupplierEntryKind.RECEIPT, amounts, null, null, dueOn);
    }

    public void sentBack(Head head, BigDecimal net, BigDecimal tax) {
        open(head, SupplierEntryKind.RETURN, Amounts.ofGoods(net, zero(), tax).negated(), null, null, null);
    }

    public void paid(Head head, BigDecimal amount, SupplierPaymentMethod method, @Nullable UUID shiftId) {
        open(head, SupplierEntryKind.PAYMENT, moneyAlone(amount.negate()), method, shiftId, null);
    }

    /** What is in the shop's favour never falls due. */
    public void opened(Head head, BigDecimal amount, LocalDate dueOn) {
        open(head, SupplierEntryKind.OPENING, moneyAlone(amount), null, null, amount.signum() > 0 ? dueOn : null);
    }

    public void reverse(UUID documentId, UUID reversalId) {
        mend(documentId, Amounts::negated, reversalId, null);
    }

    /** By how much this would change a receipt's tax. One from version 1.0.0 has none to change. */
    public BigDecimal taxChange(UUID receiptId, BigDecimal tax) {
        var entries = steps.get(receiptId);
        return entries.isEmpty() ? zero() : tax.subtract(Money.sum(entries, SupplierEntry::tax));
    }

    /** Corrections arrive in any order, and the one that was made last holds. */
    public void correctTax(UUID receiptId, BigDecimal tax, Instant time) {
        if (steps.get(receiptId).stream()
                .noneMatch(step -> step.taxSetAt() != null && step.taxSetAt().isAfter(time))) {
            mend(receiptId, sums -> Amounts.ofGoods(zero(), zero(), tax.subtract(sums.tax())), null, time);
        }
    }

    /** Is shown each new row of the stock ledger. */
    public void notice(Movement row) {
        if (row.mends() && (row.kind() == MovementKind.GRN || row.kind() == MovementKind.SUPPLIER_RETURN)) {
            revalued.add(row.documentId());
            steps.want(row.documentId());
        }
    }

    /** Once those rows are written, gives each receipt and return among them the value that its goods now have. */
    public void followGoods() {
        if (revalued.isEmpty()) {
            return;
        }
        var values = books.transaction().list(Valued.class, """
                select document_id, sum(value) as value from stock_movements
                where location_id = :branch and document_id = any(?) and kind in ('grn', 'supplier_return')
                group by document_id
                """, revalued);
        for (var valued : values) {
            var sums = Amounts.sumOf(steps.get(valued.documentId()));
            var lacking =
                    books.money().round(valued.value()).subtract(sums.net()).subtract(sums.freight());
            if (lacking.signum() != 0) {
                mend(valued.documentId(), same -> Amounts.ofGoods(lacking, zero(), zero()), null, null);
            }
        }
        revalued.clear();
        write();
    }

    @Override
    public void write() {
        ENTRIES.insert(books.transaction(), unwritten);
        unwritten.clear();
    }

    private void open(
            Head head,
            SupplierEntryKind kind,
            Amounts amounts,
            @Nullable SupplierPaymentMethod method,
            @Nullable UUID shiftId,
            @Nullable LocalDate dueOn) {
        steps.put(head.documentId(), new ArrayList<>());
        add(new SupplierEntry(
                head.documentId(),
                0,
                head.supplierId(),
                kind,
                head.number(),
                head.reference(),
                amounts.net(),
                amounts.freight(),
                amounts.tax(),
                amounts.amount(),
                method,
                shiftId,
                dueOn,
                head.occurredAt(),
                head.businessDay(),
                null,
                null,
                books.version()));
    }

    private void mend(
            UUID documentId, UnaryOperator<Amounts> change, @Nullable UUID reversalId, @Nullable Instant taxSetAt) {
        var soFar = steps.get(documentId);
        if (!soFar.isEmpty() && !isReversed(documentId)) {
            add(soFar.get(soFar.size() - 1)
                    .next(change.apply(Amounts.sumOf(soFar)), reversalId, taxSetAt, books.version()));
        }
    }

    private void add(SupplierEntry entry) {
        steps.get(entry.documentId()).add(entry);
        unwritten.add(entry);
    }

    private Amounts moneyAlone(BigDecimal amount) {
        return new Amounts(zero(), zero(), zero(), amount);
    }

    private BigDecimal zero() {
        return books.money().zero();
    }
}
