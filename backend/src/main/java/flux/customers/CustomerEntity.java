package flux.customers;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.branches.ContactDetails;
import flux.branches.MasterEntity;
import flux.protocol.Require;
import flux.protocol.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "customers")
public class CustomerEntity extends MasterEntity<CustomerEntity.CustomerInput, CustomerEntity.CustomerInput> {
    public static final int USUAL_CREDIT_DAYS = 30;
    public static final int MOST_CREDIT_DAYS = 3_650;

    /** A {@code creditLimit} of zero, the default, means no credit; {@code noCreditLimit} lifts the limit. */
    public record CustomerInput(
            String name,
            @Nullable String phone,
            @Nullable String email,
            @Nullable String address,
            @Nullable BigDecimal creditLimit,
            @Nullable Boolean noCreditLimit,
            @Nullable Integer creditDays,
            @Nullable Boolean archived) {
        public CustomerInput {
            Require.name("name", name);
            ContactDetails.require(phone, email, address);
            Require.amount("creditLimit", creditLimit);
            Require.between("creditDays", creditDays, 0, MOST_CREDIT_DAYS);
        }
    }

    String phone;
    String email;
    String address;
    BigDecimal creditLimit;
    boolean noCreditLimit;
    int creditDays;

    @Override
    protected void fill(CustomerInput input, Money money) {
        label(input.name(), input.archived());
        phone = ContactDetails.orEmpty(input.phone());
        email = ContactDetails.orEmpty(input.email());
        address = ContactDetails.orEmpty(input.address());
        searchText = ContactDetails.searchText(name, phone);
        creditLimit = money.exact("creditLimit", requireNonNullElse(input.creditLimit(), ZERO));
        noCreditLimit = requireNonNullElse(input.noCreditLimit(), false);
        creditDays = requireNonNullElse(input.creditDays(), USUAL_CREDIT_DAYS);
    }

    @Override
    public CustomerInput view() {
        return new CustomerInput(name, phone, email, address, creditLimit, noCreditLimit, creditDays, archived);
    }
}
