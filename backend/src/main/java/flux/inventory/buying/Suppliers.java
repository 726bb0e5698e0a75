package flux.inventory.buying;

import flux.branches.MasterList;
import flux.protocol.changes.Supplier;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Suppliers extends MasterList<SupplierEntity, SupplierEntity.SupplierInput, Supplier> {
    @Override
    protected String thing() {
        return "supplier";
    }

    @Override
    protected SupplierEntity blank() {
        return new SupplierEntity();
    }
}
