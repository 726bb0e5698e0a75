package flux.payables;

import static java.util.Objects.requireNonNullElse;

import flux.inventory.owed.PayableBook;
import flux.inventory.owed.SupplierEntry;
import flux.protocol.operations.SupplierPayment;
import flux.protocol.results.ReasonCode;
import flux.shifts.CashMove;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import jakarta.inject.Singleton;

@Singleton
class SupplierPaymentHandler implements Handler<SupplierPayment> {
    @Override
    public Class<SupplierPayment> body() {
        return SupplierPayment.class;
    }

    @Override
    public void prepare(Books books, Operation<SupplierPayment> operation) {
        var payment = operation.body();
        PayableBook.of(books).suppliers.want(payment.supplierId());
        if (payment.shiftId() != null) {
            DrawerBook.of(books).wantCashIn(payment.shiftId());
        }
    }

    @Override
    public Posting judge(Books books, Operation<SupplierPayment> operation, Findings findings) {
        var payment = operation.body();
        var amount = books.money().exact("amount", payment.amount());
        var payables = PayableBook.of(books);
        var supplier = payables.suppliers.find(payment.supplierId());
        var name = supplier.map(PayableBook.Terms::name).orElse(requireNonNullElse(payment.supplierName(), "?"));
        var fromDrawer = payment.shiftId() == null
                ? Posting.NOTHING
                : new CashMove(DrawerBook.MoneyKind.SUPPLIER_PAYMENT, payment.shiftId(), amount.negate(), name)
                        .judge(books, operation, findings);
        findings.amount(amount);
        if (supplier.isEmpty()) {
            return findings.blocked(ReasonCode.UNKNOWN_SUPPLIER.with());
        }
        return posted -> {
            var head = new SupplierEntry.Head(
                    operation.id(),
                    payment.supplierId(),
                    DocumentNumbers.next(books, "SPY"),
                    payment.reference(),
                    operation.occurredAt(),
                    books.branch().businessDay(operation.plausibleTime()));
            payables.paid(head, amount, payment.method(), payment.shiftId());
            fromDrawer.post(posted);
            posted.label(head.number());
        };
    }

    @Override
    public void decline(Books books, Operation<SupplierPayment> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
    }
}
