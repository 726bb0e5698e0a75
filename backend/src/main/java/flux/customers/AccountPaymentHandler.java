package flux.customers;

import flux.protocol.operations.AccountPayment;
import flux.protocol.operations.Payment;
import flux.protocol.results.ReasonCode;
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
import java.util.List;

@Singleton
class AccountPaymentHandler implements Handler<AccountPayment> {
    @Override
    public Class<AccountPayment> body() {
        return AccountPayment.class;
    }

    @Override
    public void prepare(Books books, Operation<AccountPayment> operation) {
        AccountBook.of(books).want(operation.body().customerId());
        DrawerBook.of(books).want(operation.body().shiftId());
    }

    @Override
    public Posting judge(Books books, Operation<AccountPayment> operation, Findings findings) {
        var payment = operation.body();
        var amount = books.money().exact("amount", payment.amount());
        var paid = List.of(new Payment(payment.method(), amount, null, null, payment.way()));
        DrawerBook.of(books).judgeWays(paid, findings);
        var takings = Takings.in(amount, payment.shiftId(), paid);
        findings.takings(takings);
        var accounts = AccountBook.of(books);
        var customer = accounts.require(payment.customerId(), payment.customerName(), findings)
                .orElse(null);
        if (customer == null) {
            return Posting.NOTHING;
        }
        // Money paid ahead can be spent with no regard to the credit limit.
        if (amount.compareTo(accounts.receivable(customer.id()).balance()) > 0) {
            findings.flag(ReasonCode.PAID_AHEAD.with(customer.name()));
        }
        return posted -> {
            var number = DocumentNumbers.givenOrNext(books, payment.number(), "PAY");
            accounts.settle(payment.customerId(), AccountBook.EntryKind.PAYMENT, operation, number, amount, null);
            DrawerBook.of(books).enter(DrawerBook.MoneyKind.ACCOUNT_PAYMENT, operation, takings, posted);
            posted.label(number);
        };
    }

    @Override
    public void decline(Books books, Operation<AccountPayment> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
    }
}
