package flux.limits;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** Leaving a group's taxes off: by dropping one, lowering it, claiming an exemption, or naming a single rate instead. */
final class TaxAttempts implements Attempts {
    private enum Trick {
        NONE,
        DROPPED,
        LOWERED,
        EXEMPT
    }

    private static final int PRICE = 100;
    private static final int STATE_PERCENT = 10;
    private static final int CITY_PERCENT = 5;

    private final Trial trial;
    private final JsonNode lamp;
    private final String charity;
    private final String anybody;

    TaxAttempts(Trial trial) {
        this.trial = trial;
        var group = trial.shop.taxGroup(tax("State", STATE_PERCENT), tax("City", CITY_PERCENT));
        lamp = trial.shop.stockedItem(PRICE + ".00", "taxGroupId", group);
        charity = trial.shop.customer("exemptFrom", List.of("State"));
        anybody = trial.shop.customer();
    }

    @Override
    public void tryOne() {
        var customer = trial.oneOf(charity, anybody);
        var taxes = new ArrayList<JsonNode>();
        int charged = charge("State", STATE_PERCENT, taxes) + charge("City", CITY_PERCENT, taxes);
        var line = line(lamp, 1, "taxRate", String.valueOf(charged));
        if (!taxes.isEmpty() && trial.random.nextInt(4) > 0) {
            line.setAll(json("taxes", taxes));
        }

        var fate = trial.attempt(sale((PRICE + charged) + ".00", line).with("customerId", customer));

        int due = CITY_PERCENT + (customer.equals(charity) ? 0 : STATE_PERCENT);
        trial.reserve(fate, charged < due, Rank.MANAGER, "a tax was left off");
    }

    /** Returns the percentage that the customer pays. */
    private int charge(String name, int percent, List<JsonNode> taxes) {
        var trick = trial.random.nextBoolean() ? Trick.NONE : trial.oneOf(Trick.values());
        int named = trick == Trick.LOWERED ? 1 : percent;
        if (trick != Trick.DROPPED) {
            taxes.add(tax(name, named).put("exempt", trick == Trick.EXEMPT));
        }
        return trick == Trick.DROPPED || trick == Trick.EXEMPT ? 0 : named;
    }

    private static ObjectNode tax(String name, int percent) {
        return json("name", name, "percent", String.valueOf(percent));
    }
}
