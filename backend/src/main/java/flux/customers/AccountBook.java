package flux.customers;

import static java.util.Objects.requireNonNullElse;

import flux.platform.db.Table;
import flux.protocol.changes.Customer;
import flux.protocol.operations.CustomerAdd;
import flux.protocol.operations.OperationType;
import flux.protocol.policy.CreditPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Lookup;
import flux.sync.Operation;
import flux.sync.reviews.Journal;
import flux.sync.reviews.Review;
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

/** The credit ledger, with each customer's balance and unpaid invoices. */
public final class AccountBook implements Book {
    public enum EntryKind {
        OPENING,
        SALE,
        PAYMENT,
        VOID,
        RETURN,
        REVERSAL
    }

    record Entry(
            UUID customerId,
            UUID documentId,
            EntryKind kind,
            String number,
            BigDecimal amount,
            @Nullable LocalDate dueOn,
            Instant occurredAt,
            LocalDate businessDay,
            @Nullable UUID reverses) {}

    private record AccountRow(UUID id, BigDecimal balance, List<Customer.OpenInvoice> openInvoices, long version) {}

    private static final Table<Entry> ENTRIES = new Table<>("account_entries", Entry.class);
    private static final Table<AccountRow> ACCOUNTS = new Table<>("accounts", AccountRow.class);

    private final Books books;
    private final Lookup<UUID, Customer> customers;
    final AccountHistory history;

    private final List<CustomerRow> added = new ArrayList<>();
    private final Map<UUID, Receivable> changed = new HashMap<>();

    private AccountBook(Books books) {
        this.books = books;
        customers = Lookup.of(
                ids -> books.transaction()
                        .list(
                                Customer.class,
                                Customers.WITH_ACCOUNTS + "where location_id = :branch and id = any(?)",
                                ids),
                Customer::id);
        history = new AccountHistory(books.transaction());
    }

    public static AccountBook of(Books books) {
        return books.book(AccountBook.class, AccountBook::new);
    }

    public void want(@Nullable UUID customerId) {
        customers.want(customerId);
    }

    /** Finds the customer, or has the operation wait: their {@code customer.add} may be held, or still on its way. */
    public Optional<Customer> require(UUID customerId, @Nullable String nameAtTill, Findings findings) {
        var customer = customers.find(customerId);
        if (customer.isEmpty()) {
            var reason = additionOf(customerId).filter(Review::isHeld).isPresent()
                    ? ReasonCode.CUSTOMER_AWAITED
                    : ReasonCode.UNKNOWN_CUSTOMER;
            findings.blockedUntil(customerId, reason.with(requireNonNullElse(nameAtTill, "?")));
        }
        return customer;
    }

    public boolean isErased(UUID customerId) {
        return customers.find(customerId).map(Customer::erasedAt).isPresent();
    }

    /** Whether a till added this customer, and a manager said no. */
    public boolean wasTurnedDown(UUID customerId) {
        return !has(customerId)
                && additionOf(customerId).filter(Review::wasTurnedDown).isPresent();
    }

    /** Being overdue is judged on the day that the sale arrives, so back-dating it gains nothing. */
    public void judgeCredit(Customer customer, BigDecimal credit, Instant receivedAt, Findings findings) {
        switch (standing(customer, credit, receivedAt)) {
            case OVER_LIMIT -> findings.needsOverride(ReasonCode.CREDIT_OVER_LIMIT.with(customer.name()));
            case OVERDUE -> findings.needsOverride(ReasonCode.CREDIT_OVERDUE.with(customer.name()));
            case WITHIN_LIMIT -> {}
        }
    }

    /** What is still unpaid of one invoice. */
    public BigDecimal owedOn(UUID customerId, UUID invoiceId) {
        return receivable(customerId).owedOn(invoiceId);
    }

    /** Notes that money went back for an invoice, on the strength of its having been paid. */
    public void paidOut(UUID invoiceId) {
        history.paidOut(invoiceId);
    }

    /** Adds to what the customer owes, and returns the day it falls due: by their terms, unless a day is given. */
    public LocalDate charge(
            UUID customerId,
            EntryKind kind,
            Operation<?> operation,
            String number,
            BigDecimal amount,
            @Nullable LocalDate givenDueOn) {
        var issuedOn = books.branch().businessDay(operation.plausibleTime());
        var dueOn = requireNonNullElse(
                givenDueOn, issuedOn.plusDays(customers.get(customerId).creditDays()));
        changed.put(
                customerId,
                receivable(customerId).plus(new Customer.OpenInvoice(operation.id(), number, issuedOn, dueOn, amount)));
        history.add(entry(customerId, kind, operation, number, amount, dueOn, null), null);
        return dueOn;
    }

    /** Takes from what the customer owes: from the named invoice first, and then from the oldest. */
    public void settle(
            UUID customerId,
            EntryKind kind,
            Operation<?> operation,
            String number,
            BigDecimal amount,
            @Nullable UUID invoiceId) {
        changed.put(customerId, receivable(customerId).minus(amount, invoiceId));
        history.add(entry(customerId, kind, operation, number, amount.negate(), null, null), invoiceId);
    }

    /** Takes a payment back, which leaves the account as {@code reopened}. */
    void reverse(Entry payment, Operation<?> operation, Receivable reopened) {
        changed.put(payment.customerId(), reopened);
        history.add(
                entry(
                        payment.customerId(),
                        EntryKind.REVERSAL,
                        operation,
                        payment.number(),
                        payment.amount().negate(),
                        null,
                        payment.documentId()),
                null);
    }

    boolean has(UUID customerId) {
        return customers.find(customerId).isPresent();
    }

    /** Opens an empty account, with no credit. */
    void add(UUID id, CustomerAdd given) {
        var row = CustomerRow.withNoCredit(id, given, books);
        added.add(row);
        customers.put(id, row.asCustomer());
        changed.put(id, receivable(id));
    }

    Customer customer(UUID customerId) {
        return customers.get(customerId);
    }

    CreditPolicy.Standing standing(Customer customer, BigDecimal moreCredit, Instant receivedAt) {
        var owed = receivable(customer.id());
        return CreditPolicy.standing(
                customer.noCreditLimit() ? null : customer.creditLimit(),
                owed.balance(),
                owed.oldestDueOn(),
                moreCredit,
                books.branch().businessDay(receivedAt));
    }

    @Override
    public void write() {
        CustomerRow.TABLE.insert(books.transaction(), added);
        ENTRIES.insert(books.transaction(), history.added());
        var accounts = changed.entrySet().stream()
                .map(account -> new AccountRow(
                        account.getKey(),
                        account.getValue().balance(),
                        account.getValue().invoices(),
                        books.version()));
        ACCOUNTS.upsert(books.transaction(), accounts.toList());
    }

    Receivable receivable(UUID customerId) {
        var customer = customers.get(customerId);
        return changed.getOrDefault(customerId, new Receivable(customer.balance(), customer.openInvoices()));
    }

    private Optional<Review> additionOf(UUID customerId) {
        return Journal.of(books)
                .review(customerId)
                .filter(review -> review.submission().type() == OperationType.CUSTOMER_ADD);
    }

    private Entry entry(
            UUID customerId,
            EntryKind kind,
            Operation<?> operation,
            String number,
            BigDecimal amount,
            @Nullable LocalDate dueOn,
            @Nullable UUID reverses) {
        return new Entry(
                customerId,
                operation.id(),
                kind,
                number,
                amount,
                dueOn,
                operation.occurredAt(),
                books.branch().businessDay(operation.occurredAt()),
                reverses);
    }
}
