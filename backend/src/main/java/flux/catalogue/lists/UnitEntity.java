package flux.catalogue.lists;

import static java.util.Objects.requireNonNullElse;

import flux.branches.MasterEntity;
import flux.platform.NameKey;
import flux.protocol.Require;
import flux.protocol.changes.Unit;
import flux.protocol.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "units")
public class UnitEntity extends MasterEntity<UnitEntity.UnitInput, Unit> {
    public record UnitInput(
            String name,
            @Nullable Boolean fractional,
            @Nullable Boolean archived) {
        public UnitInput {
            Require.name("name", name);
        }
    }

    String nameKey;
    boolean fractional;

    @Override
    protected void fill(UnitInput input, Money money) {
        label(input.name(), input.archived());
        nameKey = NameKey.of(name);
        fractional = requireNonNullElse(input.fractional(), false);
    }

    @Override
    public Unit view() {
        return new Unit(id, name, fractional, archived);
    }
}
