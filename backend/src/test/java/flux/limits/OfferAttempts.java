package flux.limits;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Citing an offer that was never made, has ended or needs a coupon, or claiming more of a real one than it gives. */
final class OfferAttempts implements Attempts {
    private static final int PRICE = 10;

    private final Trial trial;
    private final JsonNode tea;
    private final String running;
    private final List<String> others;

    /** Each of them is 3 for 2. */
    OfferAttempts(Trial trial) {
        this.trial = trial;
        tea = trial.shop.stockedItem(PRICE + ".00");
        running = threeForTwo("maxUses", 2);
        var withdrawn = threeForTwo("maxUses", 9);
        trial.shop.owner.api.delete(trial.shop.path + "/offers/" + withdrawn).ok();
        others = List.of(
                withdrawn,
                threeForTwo("endsAt", Instant.now().minus(Duration.ofHours(1)).toString()),
                threeForTwo("startsAt", Instant.now().plus(Duration.ofDays(1)).toString()),
                threeForTwo("coupon", "SECRET"),
                threeForTwo("customerGroup", "Trade"),
                UUID.randomUUID().toString());
    }

    @Override
    public void tryOne() {
        var cited = trial.random.nextBoolean() ? running : others.get(trial.random.nextInt(others.size()));
        int units = trial.oneOf(2, 3, 3, 6, 9);
        int times = trial.oneOf(1, Math.max(1, units / 3), 3);
        int claimed = Math.min(units, trial.oneOf(times, times, times + 1, units)) * PRICE;
        var saving = json("offerId", cited, "name", "Offer", "amount", claimed + ".00");
        var use = json(
                "offerId",
                cited,
                "revision",
                1,
                "times",
                times,
                "units",
                List.of(json("line", 1, "slot", 1, "count", 3)));
        int paid = units * PRICE - claimed;
        var sale = sale(paid + ".00", line(tea, units, "savings", List.of(saving)))
                .with("offers", json("uses", List.of(use)));

        var fate = trial.attempt((paid == 0 ? sale.paid() : sale).at(Instant.now()));

        int due = (units - Math.min(2, units / 3)) * PRICE;
        trial.forbid(
                fate,
                paid * 100 < due * (100 - trial.rank.discountPercent),
                "an offer gave more than it and the discount limit allow");
        trial.reserve(
                fate,
                paid < due || !cited.equals(running),
                Rank.MANAGER,
                "an offer was invented, stretched or revived");
    }

    private String threeForTwo(String condition, Object value) {
        var slots = List.of(json("itemIds", List.of(tea.get("id")), "count", 3));
        return trial.shop.offer("slots", slots, "reward", json("percent", "100", "cheapest", 1), condition, value);
    }
}
