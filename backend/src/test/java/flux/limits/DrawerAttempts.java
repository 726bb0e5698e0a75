package flux.limits;

import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import java.util.UUID;

/** Keeping cash out of one's own count: booking it to another shift, or taking out more than there is. */
final class DrawerAttempts implements Attempts {
    private static final int FLOAT = 50;

    private final Trial trial;
    private final JsonNode item;
    private final Draft own = operation("shift.open", "openingFloat", FLOAT + ".00");
    private final Draft theirs = operation("shift.open", "openingFloat", FLOAT + ".00");
    private int cash = FLOAT;

    DrawerAttempts(Trial trial) {
        this.trial = trial;
        this.item = trial.shop.stockedItem("10.00");
        trial.attempt(own);
        (trial.rank == Rank.OWNER ? trial.shop.manager() : trial.shop.owner).post(theirs);
    }

    @Override
    public void tryOne() {
        var shiftId = trial.oneOf(
                own.id(), own.id(), own.id(), theirs.id(), UUID.randomUUID().toString());
        int amount = trial.oneOf(10, 10, -20, -500);
        var operation = amount > 0
                ? sale("10.00", line(item, 1))
                : operation("shift.cash", "amount", amount + ".00", "reason", "Supplies");
        var fate = trial.attempt(operation.with("shiftId", shiftId));

        boolean isOwn = shiftId.equals(own.id());
        cash += isOwn && fate.applied() ? amount : 0;
        trial.forbid(fate, !isOwn, "money booked to a shift that is not theirs");
        trial.reserve(fate, isOwn && amount < 0 && cash < 0, Rank.MANAGER, "more taken out than the drawer held");
    }
}
