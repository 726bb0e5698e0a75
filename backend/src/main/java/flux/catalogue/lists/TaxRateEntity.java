package flux.catalogue.lists;

import flux.branches.MasterEntity;
import flux.protocol.Require;
import flux.protocol.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "tax_rates")
public class TaxRateEntity extends MasterEntity<TaxRateEntity.TaxRateInput, TaxRateEntity.TaxRate> {
    public record TaxRate(UUID id, String name, BigDecimal percent, boolean archived) {}

    public record TaxRateInput(
            String name, BigDecimal percent, @Nullable Boolean archived) {
        public TaxRateInput {
            Require.name("name", name);
            Require.percent("percent", percent);
        }
    }

    BigDecimal percent;

    @Override
    protected void fill(TaxRateInput input, Money money) {
        label(input.name(), input.archived());
        percent = Money.plain(input.percent());
    }

    @Override
    public TaxRate view() {
        return new TaxRate(id, name, percent, archived);
    }
}
