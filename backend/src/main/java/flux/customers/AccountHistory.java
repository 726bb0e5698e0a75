package flux.customers;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.platform.db.Transaction;
import flux.protocol.changes.Customer;
import flux.sync.Lookup;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries behind each balance, this push's included. Only opening balances and reversals have to read them. */
final class AccountHistory {
    /** For a refund, {@code invoiceId} is the sale. For a sale, {@code paidOut} says that money went back for it. */
    private record Stored(AccountBook.Entry entry, @Nullable UUID invoiceId, boolean paidOut) {}

    private static final String STORED = """
            select to_jsonb(e) as entry,
                   (select sale_id from refunds where location_id = :branch and id = e.document_id) as invoice_id,
                   exists (select from refunds r join payments p on p.location_id = r.location_id and p.document_id = r.id
                           where r.location_id = :branch and r.sale_id = e.document_id and method <> 'credit') as paid_out
            from account_entries e
            where location_id = :branch and customer_id = any(?)
            """;

    private final Lookup<UUID, List<Stored>> byCustomer;
    private final Lookup<UUID, AccountBook.Entry> payments;
    private final Map<UUID, List<Stored>> addedByCustomer = new HashMap<>();
    private final Set<UUID> paidOutNow = new HashSet<>();

    AccountHistory(Transaction transaction) {
        byCustomer = Lookup.grouped(
                ids -> transaction.list(Stored.class, STORED, ids),
                stored -> stored.entry().customerId());
        payments = Lookup.of(
                ids -> transaction.list(
                        AccountBook.Entry.class,
                        "select * from account_entries where location_id = :branch and kind = 'payment' and document_id = any(?)",
                        ids),
                AccountBook.Entry::documentId);
    }

    void want(UUID customerId) {
        byCustomer.want(customerId);
    }

    void wantPayment(UUID paymentId) {
        payments.want(paymentId);
    }

    Optional<AccountBook.Entry> payment(UUID paymentId) {
        return payments.find(paymentId);
    }

    boolean isUsed(UUID customerId) {
        return of(customerId).findAny().isPresent();
    }

    boolean isReversed(AccountBook.Entry payment) {
        return of(payment.customerId())
                .anyMatch(stored -> payment.documentId().equals(stored.entry().reverses()));
    }

    /** The invoices for which money has gone back. */
    Stream<UUID> paidOutTo(UUID customerId) {
        return of(customerId)
                .filter(stored ->
                        stored.paidOut() || paidOutNow.contains(stored.entry().documentId()))
                .map(stored -> stored.entry().documentId());
    }

    /** Every invoice, oldest first, with what would be owed on it had nothing been paid. */
    List<Customer.OpenInvoice> invoicesOf(UUID customerId) {
        var refunded = new HashMap<UUID, BigDecimal>();
        of(customerId)
                .filter(stored -> stored.invoiceId() != null)
                .forEach(stored -> refunded.merge(
                        stored.invoiceId(), stored.entry().amount().negate(), BigDecimal::add));
        return of(customerId)
                .map(Stored::entry)
                .filter(entry -> entry.dueOn() != null)
                .sorted(Comparator.comparing(AccountBook.Entry::occurredAt))
                .map(entry -> new Customer.OpenInvoice(
                        entry.documentId(),
                        entry.number(),
                        entry.businessDay(),
                        requireNonNull(entry.dueOn()),
                        entry.amount()
                                .subtract(refunded.getOrDefault(entry.documentId(), ZERO))
                                .max(ZERO)))
                .toList();
    }

    void add(AccountBook.Entry entry, @Nullable UUID invoiceId) {
        addedByCustomer
                .computeIfAbsent(entry.customerId(), id -> new ArrayList<>())
                .add(new Stored(entry, invoiceId, false));
        if (entry.kind() == AccountBook.EntryKind.PAYMENT) {
            payments.put(entry.documentId(), entry);
        }
    }

    void paidOut(UUID invoiceId) {
        paidOutNow.add(invoiceId);
    }

    List<AccountBook.Entry> added() {
        return addedByCustomer.values().stream()
                .flatMap(List::stream)
                .map(Stored::entry)
                .toList();
    }

    private Stream<Stored> of(UUID customerId) {
        return Stream.concat(
                byCustomer.get(customerId).stream(), addedByCustomer.getOrDefault(customerId, List.of()).stream());
    }
}
