package flux.customers;

import flux.protocol.access.Role;
import flux.protocol.operations.AccountOpening;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class AccountOpeningHandler implements Handler<AccountOpening> {
    @Override
    public Class<AccountOpening> body() {
        return AccountOpening.class;
    }

    @Override
    public void prepare(Books books, Operation<AccountOpening> operation) {
        AccountBook.of(books).want(operation.body().customerId());
        AccountBook.of(books).history.want(operation.body().customerId());
    }

    @Override
    public Posting judge(Books books, Operation<AccountOpening> operation, Findings findings) {
        var customerId = operation.body().customerId();
        var amount = books.money().exact("amount", operation.body().amount());
        var accounts = AccountBook.of(books);
        var customer = accounts.require(customerId, null, findings).orElse(null);
        if (customer == null) {
            return Posting.NOTHING;
        }
        if (accounts.history.isUsed(customerId)) {
            // It opens nothing now: it forgives a debt, or adds one with no sale behind it.
            var reason = ReasonCode.ACCOUNT_IN_USE.with(customer.name());
            if (amount.signum() < 0) {
                findings.needs(Role.SUPER_ADMIN, reason);
            } else {
                findings.flag(reason);
            }
        } else if (amount.signum() < 0 && operation.actor().role() != Role.SUPER_ADMIN) {
            findings.flag(ReasonCode.OPENED_IN_CREDIT.with(customer.name()));
        }
        return posted -> {
            var number = DocumentNumbers.next(books, "BAL");
            if (amount.signum() > 0) {
                accounts.charge(customerId, AccountBook.EntryKind.OPENING, operation, number, amount, null);
            } else {
                accounts.settle(customerId, AccountBook.EntryKind.OPENING, operation, number, amount.negate(), null);
            }
            posted.label(number);
        };
    }
}
