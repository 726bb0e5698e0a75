package flux.inventory.buying;

import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Supplier;
import flux.sharing.CataloguePart;
import flux.sharing.FanOut;
import flux.sharing.Outgoing;
import flux.sharing.links.Register;
import flux.sharing.lists.Contact;
import flux.sharing.lists.SharedContacts;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

@Singleton
public class SharedSuppliers extends SharedContacts<SupplierEntity, SupplierEntity.SupplierInput, Supplier>
        implements CataloguePart {
    private record Row(
            UUID id,
            String name,
            String searchText,
            String phone,
            String email,
            String address,
            boolean archived,
            long version) {}

    private static final Table<Row> SUPPLIERS = new Table<>("suppliers", Row.class);

    SharedSuppliers(Suppliers rows, FanOut fanOut) {
        super(rows, fanOut, "suppliers");
    }

    @Produces
    static Register register() {
        return Register.ofContacts("supplier", "suppliers");
    }

    @Override
    public String name() {
        return "supplier";
    }

    @Override
    public Stage stage() {
        return Stage.LISTS;
    }

    @Override
    public void sendAll(Transaction transaction, Outgoing outgoing, Overwrite overwrite) {
        var all = transaction.list(
                Contact.class,
                "select * from " + Contact.rowsOf("suppliers") + " where location_id = :branch and not archived");
        send(
                transaction,
                outgoing,
                all.stream()
                        .map(each -> new Edit(overwrite.details() ? null : each, each))
                        .toList());
    }

    @Override
    protected void write(Transaction transaction, Branch branch, List<Contact> contacts) {
        var written = contacts.stream()
                .map(contact -> new Row(
                        contact.id(),
                        contact.name(),
                        contact.searchText(),
                        contact.phone(),
                        contact.email(),
                        contact.address(),
                        contact.archived(),
                        transaction.lock()));
        SUPPLIERS.upsert(transaction, written.toList());
    }
}
