package flux.customers;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.branches.ContactDetails;
import flux.branches.MasterEntity;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "customers")
public class CustomerEntity extends MasterEntity<CustomerEntity.CustomerInput, CustomerEntity.CustomerInput> {
    public static final int USUAL_CREDIT_DAYS = 30;
    public static final int MOST_CREDIT_DAYS = 3_650;

    public static final int MOST_EXEMPTIONS = 50;

    /** A {@code creditLimit} of zero, the default, means no credit; {@code noCreditLimit} lifts the limit. */
    public record CustomerInput(
            String name,
            @Nullable String phone,
            @Nullable String email,
            @Nullable String address,
            @Nullable BigDecimal creditLimit,
            @Nullable Boolean noCreditLimit,
            @Nullable Integer creditDays,
            @Nullable Boolean archived,
            @Nullable String customerGroup,
            @Nullable List<String> exemptFrom,
            @Nullable String memberCode) {
        public CustomerInput {
            Require.name("name", name);
            ContactDetails.require(phone, email, address);
            Require.amount("creditLimit", creditLimit);
            Require.between("creditDays", creditDays, 0, MOST_CREDIT_DAYS);
            Require.name("customerGroup", customerGroup);
            Require.length("memberCode", memberCode, Limits.CODE_LENGTH);
            Require.size("exemptFrom", exemptFrom, MOST_EXEMPTIONS);
            if (exemptFrom != null) {
                exemptFrom.forEach(tax -> Require.name("exemptFrom", tax));
            }
        }
    }

    String phone;
    String email;
    String address;
    BigDecimal creditLimit;
    boolean noCreditLimit;
    int creditDays;

    @Nullable
    String customerGroup;

    String @Nullable [] exemptFrom;

    @Nullable
    String memberCode;

    @Nullable
    Instant erasedAt;

    /** A scanner may give letters in either case. */
    public static @Nullable String memberCodeOf(@Nullable String given) {
        return given == null || given.isBlank() ? null : given.strip().toUpperCase(Locale.ROOT);
    }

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
        customerGroup =
                input.customerGroup() == null ? null : input.customerGroup().strip();
        exemptFrom = input.exemptFrom() == null || input.exemptFrom().isEmpty()
                ? null
                : input.exemptFrom().stream().map(String::strip).toArray(String[]::new);
        memberCode = memberCodeOf(input.memberCode());
    }

    @Override
    public CustomerInput view() {
        return new CustomerInput(
                name,
                phone,
                email,
                address,
                creditLimit,
                noCreditLimit,
                creditDays,
                archived,
                customerGroup,
                exemptFrom == null ? null : List.of(exemptFrom),
                memberCode);
    }
}
