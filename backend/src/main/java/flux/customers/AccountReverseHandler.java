package flux.customers;

import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.operations.AccountReverse;
import flux.protocol.policy.CreditPolicy;
import flux.protocol.policy.VoidPolicy;
import flux.protocol.results.ReasonCode;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import flux.sync.reviews.Journal;
import jakarta.inject.Singleton;

/** Takes back a payment on account with new entries, as a void does a sale. */
@Singleton
class AccountReverseHandler implements Handler<AccountReverse> {
    @Override
    public Class<AccountReverse> body() {
        return AccountReverse.class;
    }

    @Override
    public void prepare(Books books, Operation<AccountReverse> operation) {
        var paymentId = operation.body().paymentId();
        AccountBook.of(books).history.wantPayment(paymentId);
        DrawerBook.of(books).wantTakingsOf(paymentId);
        Journal.of(books).want(paymentId);
    }

    @Override
    public Posting judge(Books books, Operation<AccountReverse> operation, Findings findings) {
        var paymentId = operation.body().paymentId();
        var accounts = AccountBook.of(books);
        var journal = Journal.of(books);
        var payment = accounts.history.payment(paymentId).orElse(null);
        if (payment == null) {
            Require.that(!journal.isApplied(paymentId), "paymentId", "is not a payment on account");
            journal.review(paymentId)
                    .ifPresent(held -> findings.takings(held.takings().reversed(null)));
            return findings.waitingFor(paymentId);
        }
        if (accounts.history.isReversed(payment)) {
            return findings.blocked(ReasonCode.PAYMENT_ALREADY_REVERSED.with());
        }
        var drawer = DrawerBook.of(books);
        var takings = drawer.takingsOf(paymentId).reversed(null);
        findings.takings(takings);
        var paidAt = journal.windowStart(paymentId, payment.occurredAt());
        if (VoidPolicy.voidNeeds(books.branch().policy(), paidAt, operation.receivedAt()) == Role.SUPER_ADMIN) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.REVERSAL_WINDOW_PASSED.with());
        }

        var customer = accounts.customer(payment.customerId());
        var amount = payment.amount().negate();
        var before = accounts.receivable(customer.id());
        var after = before.without(amount, accounts.history.invoicesOf(customer.id()));
        // Paying, refunding and then reversing would be a refund of an unpaid sale in three steps.
        if (accounts.history
                .paidOutTo(customer.id())
                .anyMatch(id -> after.owedOn(id).compareTo(before.owedOn(id)) > 0)) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.REFUND_OF_UNPAID.with());
        }
        if (accounts.standing(customer, amount, operation.receivedAt()) == CreditPolicy.Standing.OVER_LIMIT) {
            findings.flag(ReasonCode.LEFT_OVER_LIMIT.with(customer.name()));
        }

        return posted -> {
            accounts.reverse(payment, operation, after);
            drawer.giveBack(DrawerBook.MoneyKind.ACCOUNT_PAYMENT, operation, takings, takings.shiftId(), posted);
            drawer.announce(takings.shiftId());
            posted.label(payment.number());
        };
    }

    @Override
    public void decline(Books books, Operation<AccountReverse> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(books).enterDeclined(operation, takings, aftermath);
    }
}
