package flux.customers;

import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.operations.CustomerAdd;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;

@Singleton
class CustomerAddHandler implements Handler<CustomerAdd> {

    @Override
    public Class<CustomerAdd> body() {
        return CustomerAdd.class;
    }

    @Override
    public void prepare(Books books, Operation<CustomerAdd> operation) {
        AccountBook.of(books).want(operation.id());
    }

    @Override
    public Posting judge(Books books, Operation<CustomerAdd> operation, Findings findings) {
        var accounts = AccountBook.of(books);
        Require.that(!accounts.has(operation.id()), "id", "is already a customer's");
        findings.needs(Role.STORE_MANAGER, ReasonCode.CUSTOMER_NEEDS_MANAGER.with());
        return posted -> {
            accounts.add(operation.id(), operation.body());
            posted.label(accounts.customer(operation.id()).name());
            posted.describe(operation.body());
        };
    }
}
