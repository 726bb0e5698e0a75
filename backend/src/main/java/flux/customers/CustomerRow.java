package flux.customers;

import flux.branches.ContactDetails;
import flux.platform.db.Table;
import flux.protocol.changes.Customer;
import flux.protocol.operations.CustomerAdd;
import flux.sync.Books;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;

/** A customer as a push or an import writes one. */
public record CustomerRow(
        UUID id,
        String name,
        String searchText,
        String phone,
        String email,
        String address,
        BigDecimal creditLimit,
        boolean noCreditLimit,
        int creditDays,
        boolean archived,
        long version) {

    public static final Table<CustomerRow> TABLE = new Table<>("customers", CustomerRow.class);

    static CustomerRow withNoCredit(UUID id, CustomerAdd given, Books books) {
        var name = given.name().strip();
        var phone = ContactDetails.orEmpty(given.phone());
        return new CustomerRow(
                id,
                name,
                ContactDetails.searchText(name, phone),
                phone,
                ContactDetails.orEmpty(given.email()),
                "",
                books.money().zero(),
                false,
                CustomerEntity.USUAL_CREDIT_DAYS,
                false,
                books.version());
    }

    Customer asCustomer() {
        var nothingOwed = BigDecimal.ZERO.setScale(creditLimit.scale());
        return new Customer(
                id,
                name,
                phone,
                email,
                address,
                creditLimit,
                noCreditLimit,
                creditDays,
                nothingOwed,
                List.of(),
                archived);
    }
}
