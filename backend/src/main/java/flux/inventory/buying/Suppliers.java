package flux.inventory.buying;

import flux.branches.MasterList;
import flux.inventory.owed.Balances;
import flux.platform.SearchText;
import flux.platform.db.Transaction;
import flux.protocol.changes.Supplier;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Suppliers extends MasterList<SupplierEntity, SupplierEntity.SupplierInput, Supplier> {
    public Supplier withBalance(Transaction transaction, UUID id) {
        var supplier = require(transaction, id).view();
        return Balances.of(transaction, List.of(supplier)).apply(supplier);
    }

    @Override
    protected String thing() {
        return "supplier";
    }

    @Override
    protected SupplierEntity blank() {
        return new SupplierEntity();
    }

    @Override
    protected List<String> otherPatterns(@Nullable String query) {
        return SearchText.phonePatterns(query);
    }
}
