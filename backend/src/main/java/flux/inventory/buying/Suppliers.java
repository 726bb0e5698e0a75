package flux.inventory.buying;

import flux.branches.MasterList;
import flux.platform.SearchText;
import flux.protocol.changes.Supplier;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    @Override
    protected List<String> otherPatterns(@Nullable String query) {
        return SearchText.phonePatterns(query);
    }
}
