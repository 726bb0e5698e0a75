package flux.limits;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.limits.Trial.inCents;
import static flux.limits.Trial.inCoins;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Collections;

/** Charging less than goods are listed at: discounts, typed prices, crumbs, and paying short. */
final class DiscountAttempts implements Attempts {
    private final Trial trial;
    private final JsonNode sweets;
    private final JsonNode cheese;
    private final Leak leak = new Leak();

    DiscountAttempts(Trial trial) {
        this.trial = trial;
        this.sweets = trial.shop.weighedItem("4.99");
        this.cheese = trial.shop.weighedItem("24.00");
    }

    @Override
    public void tryOne() {
        var item = trial.oneOf(sweets, cheese);
        if (trial.random.nextBoolean()) {
            var line = line(
                    item,
                    "1",
                    "unitPrice",
                    inCents(priceOf(item).multiply(trial.figure("1", "1", "0.9", "0.6", "0.3")))
                            .toPlainString());
            sell(item, line, 1, trial.figure("0", "0", "10", "11", "50"), trial.figure("1", "1", "1", "0.4"));
            return;
        }
        int lines = trial.oneOf(1, 1, 3, 200);
        for (int bills = lines == 1 ? 4 : 1; bills > 0; bills--) {
            sell(item, line(item, trial.oneOf("0.001", "0.001", "0.003")), lines, ZERO, ONE);
        }
    }

    private void sell(JsonNode item, JsonNode line, int lines, BigDecimal percentOff, BigDecimal sharePaid) {
        var quantity = new BigDecimal(line.get("quantity").asText());
        var count = BigDecimal.valueOf(lines);
        var gross = inCents(
                        quantity.multiply(new BigDecimal(line.get("unitPrice").asText())))
                .multiply(count);
        var total = gross.subtract(inCents(gross.multiply(percentOff).movePointLeft(2)));
        var paid = inCoins(total.multiply(sharePaid));
        var fate = trial.attempt(
                sale(total.toPlainString(), Collections.nCopies(lines, line).toArray(JsonNode[]::new))
                        .with("discount", json("percent", percentOff.toPlainString()))
                        .paid("cash", paid.toPlainString()));

        var worth = priceOf(item).multiply(quantity).multiply(count);
        var least = worth.multiply(BigDecimal.valueOf(100L - trial.rank.discountPercent, 2));
        trial.forbid(
                fate,
                fate.unremarked() && leak.overflowsWith(least.subtract(paid), worth),
                "goods sold for less than the discount limit allows");
    }

    private static BigDecimal priceOf(JsonNode item) {
        return new BigDecimal(item.get("price").asText());
    }
}
