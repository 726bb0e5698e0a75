package flux.customers;

import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import flux.sharing.FanOut;
import flux.sharing.links.Register;
import flux.sharing.lists.Contact;
import flux.sharing.lists.SharedContacts;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** A customer arrives with no credit, and whatever credit a branch has given them stays. */
@Singleton
public class SharedCustomers
        extends SharedContacts<CustomerEntity, CustomerEntity.CustomerInput, CustomerEntity.CustomerInput> {
    private static final Table<CustomerRow> KEEPING_CREDIT =
            new Table<>("customers", CustomerRow.class, "credit_limit", "no_credit_limit", "credit_days");

    SharedCustomers(Customers rows, FanOut fanOut) {
        super(rows, fanOut, "customers");
    }

    @Produces
    static Register register() {
        return Register.ofContacts("customer", "customers");
    }

    @Override
    public String name() {
        return "customer";
    }

    @Override
    protected void write(Transaction transaction, Branch branch, List<Contact> contacts) {
        var written = contacts.stream()
                .map(contact -> new CustomerRow(
                        contact.id(),
                        contact.name(),
                        contact.searchText(),
                        contact.phone(),
                        contact.email(),
                        contact.address(),
                        branch.money().zero(),
                        false,
                        CustomerEntity.USUAL_CREDIT_DAYS,
                        contact.archived(),
                        transaction.lock()));
        KEEPING_CREDIT.upsert(transaction, written.toList());
        Customers.classify(transaction, contacts);
        Customers.announce(transaction, contacts.stream().map(Contact::id).toList(), branch.money());
    }
}
