package flux.customers;

import flux.protocol.operations.AccountOpening;
import flux.sync.Batch;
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
    public void prepare(Batch batch, Operation<AccountOpening> operation) {
        AccountBook.of(batch).want(operation.body().customerId());
    }

    @Override
    public Posting judge(Batch batch, Operation<AccountOpening> operation, Findings findings) {
        var customerId = operation.body().customerId();
        var amount = batch.money().exact("amount", operation.body().amount());
        var accounts = AccountBook.of(batch);
        if (accounts.require(customerId, null, findings).isEmpty()) {
            return Posting.NOTHING;
        }
        return signoff -> {
            var number = DocumentNumbers.next(batch, "BAL");
            if (amount.signum() > 0) {
                accounts.charge(customerId, AccountBook.EntryKind.OPENING, operation, number, amount);
            } else {
                accounts.settle(customerId, AccountBook.EntryKind.OPENING, operation, number, amount.negate(), null);
            }
            findings.label(number);
        };
    }
}
