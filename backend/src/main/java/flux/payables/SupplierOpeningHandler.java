package flux.payables;

import static java.util.Objects.requireNonNullElse;

import flux.inventory.owed.PayableBook;
import flux.inventory.owed.SupplierEntry;
import flux.protocol.operations.SupplierOpening;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class SupplierOpeningHandler implements Handler<SupplierOpening> {
    @Override
    public Class<SupplierOpening> body() {
        return SupplierOpening.class;
    }

    @Override
    public void prepare(Books books, Operation<SupplierOpening> operation) {
        PayableBook.of(books).suppliers.want(operation.body().supplierId());
    }

    @Override
    public Posting judge(Books books, Operation<SupplierOpening> operation, Findings findings) {
        var opening = operation.body();
        var amount = books.money().exact("amount", opening.amount());
        findings.amount(amount);
        var payables = PayableBook.of(books);
        if (payables.suppliers.find(opening.supplierId()).isEmpty()) {
            return findings.blocked(ReasonCode.UNKNOWN_SUPPLIER.with());
        }
        return posted -> {
            var day = books.branch().businessDay(operation.plausibleTime());
            var head = new SupplierEntry.Head(
                    operation.id(),
                    opening.supplierId(),
                    DocumentNumbers.next(books, "SBL"),
                    null,
                    operation.occurredAt(),
                    day);
            payables.opened(head, amount, requireNonNullElse(opening.dueOn(), day));
            posted.label(head.number());
        };
    }
}
