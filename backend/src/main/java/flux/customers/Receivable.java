package flux.customers;

import static java.math.BigDecimal.ZERO;

import flux.protocol.changes.Customer;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a customer owes. The open invoices, oldest first, add up to the balance unless the customer has paid ahead. */
record Receivable(BigDecimal balance, List<Customer.OpenInvoice> invoices) {
    @Nullable
    LocalDate oldestDueOn() {
        return invoices.stream()
                .map(Customer.OpenInvoice::dueOn)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    Receivable plus(Customer.OpenInvoice invoice) {
        var all = new ArrayList<>(invoices);
        all.add(invoice);
        all.sort(Comparator.comparing(Customer.OpenInvoice::issuedOn));
        var paidAhead = balance.negate().max(ZERO);
        return new Receivable(balance.add(invoice.owed()), settled(all, paidAhead, null));
    }

    Receivable minus(BigDecimal amount, @Nullable UUID firstInvoiceId) {
        return new Receivable(balance.subtract(amount), settled(invoices, amount, firstInvoiceId));
    }

    BigDecimal owedOn(UUID invoiceId) {
        return Money.sum(invoices, invoice -> invoice.id().equals(invoiceId) ? invoice.owed() : ZERO);
    }

    /**
     * As if a payment had not been made. The other payments then reach less far, so the newest invoices open first.
     *
     * @param issued every invoice, oldest first, as it would stand with nothing paid
     */
    Receivable without(BigDecimal payment, List<Customer.OpenInvoice> issued) {
        var newBalance = balance.add(payment);
        var left = newBalance.max(ZERO).subtract(balance.max(ZERO));
        var open = new ArrayList<Customer.OpenInvoice>();
        for (int index = issued.size() - 1; index >= 0; index--) {
            var invoice = issued.get(index);
            var owed = owedOn(invoice.id());
            var reopened = invoice.owed().subtract(owed).max(ZERO).min(left);
            left = left.subtract(reopened);
            if (owed.add(reopened).signum() > 0) {
                open.add(0, owing(invoice, owed.add(reopened)));
            }
        }
        return new Receivable(newBalance, open);
    }

    private static Customer.OpenInvoice owing(Customer.OpenInvoice invoice, BigDecimal owed) {
        return new Customer.OpenInvoice(invoice.id(), invoice.number(), invoice.issuedOn(), invoice.dueOn(), owed);
    }

    private static List<Customer.OpenInvoice> settled(
            List<Customer.OpenInvoice> invoices, BigDecimal amount, @Nullable UUID firstId) {
        var toFirst = Money.sum(invoices, invoice -> invoice.id().equals(firstId) ? invoice.owed() : ZERO)
                .min(amount);
        var left = amount.subtract(toFirst);
        var open = new ArrayList<Customer.OpenInvoice>();
        for (var invoice : invoices) {
            var owed = invoice.id().equals(firstId) ? invoice.owed().subtract(toFirst) : invoice.owed();
            var paid = owed.min(left);
            left = left.subtract(paid);
            if (owed.compareTo(paid) > 0) {
                open.add(owing(invoice, owed.subtract(paid)));
            }
        }
        return open;
    }
}
