package flux.inventory.buying;

import flux.branches.ContactDetails;
import flux.branches.MasterEntity;
import flux.protocol.Require;
import flux.protocol.changes.Supplier;
import flux.protocol.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "suppliers")
public class SupplierEntity extends MasterEntity<SupplierEntity.SupplierInput, Supplier> {
    public record SupplierInput(
            String name,
            @Nullable String phone,
            @Nullable String email,
            @Nullable String address,
            @Nullable Boolean archived) {
        public SupplierInput {
            Require.name("name", name);
            ContactDetails.require(phone, email, address);
        }
    }

    String phone;
    String email;
    String address;

    @Override
    protected void fill(SupplierInput input, Money money) {
        label(input.name(), input.archived());
        phone = ContactDetails.orEmpty(input.phone());
        email = ContactDetails.orEmpty(input.email());
        address = ContactDetails.orEmpty(input.address());
        searchText = ContactDetails.searchText(name, phone);
    }

    @Override
    public Supplier view() {
        return new Supplier(id, name, phone, email, address, archived);
    }
}
