package flux.catalogue.everywhere;

import com.fasterxml.jackson.databind.JsonNode;
import flux.catalogue.lists.TaxRateEntity;
import flux.catalogue.lists.TaxRates;
import flux.protocol.money.Money;
import flux.sharing.FanOut;
import flux.sharing.lists.SharedList;
import jakarta.inject.Singleton;
import java.math.BigDecimal;

@Singleton
public class SharedTaxRates extends SharedList<TaxRateEntity, TaxRateEntity.TaxRateInput, TaxRateEntity.TaxRate> {
    SharedTaxRates(TaxRates rows, FanOut fanOut) {
        super(rows, fanOut, TaxRateEntity.TaxRateInput.class);
    }

    @Override
    public String name() {
        return "tax_rate";
    }

    @Override
    protected String keyOf(JsonNode rate) {
        return Money.plain(new BigDecimal(rate.path("percent").asText())).toPlainString();
    }
}
