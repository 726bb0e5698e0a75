package flux.catalogue.lists;

import flux.branches.MasterList;
import flux.platform.db.Transaction;
import flux.protocol.changes.Unit;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Units extends MasterList<UnitEntity, UnitEntity.UnitInput, Unit> {
    @Override
    protected String thing() {
        return "unit";
    }

    @Override
    protected UnitEntity blank() {
        return new UnitEntity();
    }

    @Override
    protected void check(Transaction transaction, UnitEntity row) {
        requireOwnName(transaction, "units", row);
    }
}
