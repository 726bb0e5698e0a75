package flux.catalogue.everywhere;

import flux.catalogue.lists.UnitEntity;
import flux.catalogue.lists.Units;
import flux.protocol.changes.Unit;
import flux.sharing.FanOut;
import flux.sharing.lists.SharedList;
import jakarta.inject.Singleton;

@Singleton
public class SharedUnits extends SharedList<UnitEntity, UnitEntity.UnitInput, Unit> {
    SharedUnits(Units rows, FanOut fanOut) {
        super(rows, fanOut, UnitEntity.UnitInput.class);
    }

    @Override
    public String name() {
        return "unit";
    }
}
