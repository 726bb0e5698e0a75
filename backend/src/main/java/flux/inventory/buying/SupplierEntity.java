package flux.inventory.buying;

import flux.branches.ContactDetails;
import flux.branches.MasterEntity;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.changes.Supplier;
import flux.protocol.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "suppliers")
public class SupplierEntity extends MasterEntity<SupplierEntity.SupplierInput, Supplier> {
    private static final int LONGEST_CREDIT_DAYS = 365;

    public record SupplierInput(
            String name,
            @Nullable String phone,
            @Nullable String email,
            @Nullable String address,
            @Nullable Boolean archived,
            @Nullable Integer leadDays,
            @Nullable Integer orderEveryDays,
            @Nullable Integer creditDays) {
        public SupplierInput {
            Require.name("name", name);
            ContactDetails.require(phone, email, address);
            Require.between("creditDays", creditDays, 0, LONGEST_CREDIT_DAYS);
            Require.between("leadDays", leadDays, 0, Limits.LONGEST_SUPPLY_DAYS);
            Require.between("orderEveryDays", orderEveryDays, 1, Limits.LONGEST_SUPPLY_DAYS);
        }
    }

    String phone;
    String email;
    String address;

    @Nullable
    Integer creditDays;

    @Nullable
    Integer leadDays;

    @Nullable
    Integer orderEveryDays;

    @Override
    protected void fill(SupplierInput input, Money money) {
        label(input.name(), input.archived());
        phone = ContactDetails.orEmpty(input.phone());
        email = ContactDetails.orEmpty(input.email());
        address = ContactDetails.orEmpty(input.address());
        leadDays = input.leadDays();
        orderEveryDays = input.orderEveryDays();
        creditDays = input.creditDays();
        searchText = ContactDetails.searchText(name, phone);
    }

    @Override
    public Supplier view() {
        return new Supplier(id, name, phone, email, address, archived, leadDays, orderEveryDays, creditDays, null);
    }
}
