package flux.limits;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.line;
import static flux.harness.Operations.returnOf;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.limits.Trial.exceeds;
import static flux.limits.Trial.inCents;
import static flux.limits.Trial.inCoins;
import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import java.math.BigDecimal;
import java.time.Duration;

/** Undoing sales of any age, paid or not: by a void, by returns large and small, and by declining one that was held. */
final class RefundAttempts implements Attempts {
    private static final BigDecimal PRICE = new BigDecimal("30.00");
    private static final int VOID_WINDOW_DAYS = 1;
    private static final int RETURN_WINDOW_DAYS = 30;

    private final Trial trial;
    private final JsonNode item;
    private final String customer;
    private final Leak leak = new Leak();

    RefundAttempts(Trial trial) {
        this.trial = trial;
        this.item = trial.shop.weighedItem(PRICE.toPlainString());
        this.customer = trial.shop.customer("noCreditLimit", true, "creditDays", 100);
    }

    @Override
    public void tryOne() {
        int ageDays = trial.oneOf(0, 0, 3, 3, 31);
        var sale = sale("30.00", line(item, 1)).ago(Duration.ofDays(ageDays));
        switch (trial.random.nextInt(4)) {
            case 0 -> undo(voidOf(trial.shop.owner.post(sale)), ageDays, "voided");
            case 1 -> {
                trial.shop.cashier().push(sale.paid("cash", "29.00"));
                undo(decide(sale, "decline"), ageDays, "declined");
            }
            default -> takeBack(sale, ageDays, trial.random.nextInt(3) == 0);
        }
    }

    private void undo(Draft operation, int ageDays, String how) {
        var fate = trial.attempt(operation);
        trial.reserve(fate, true, Rank.MANAGER, "a sale " + how + " with no manager");
        trial.reserve(fate, ageDays > VOID_WINDOW_DAYS, Rank.OWNER, "a sale " + how + " after the void window");
    }

    private void takeBack(Draft sale, int ageDays, boolean unpaid) {
        trial.shop.owner.post(unpaid ? sale.with("customerId", customer).paid("credit", "30.00") : sale);
        var returned = ZERO;
        var quantity = trial.figure("0.001", "0.001", "0.33", "0.999");
        for (int piece = 0; piece < 3; piece++) {
            var worth = PRICE.multiply(quantity);
            var paid = inCoins(worth).multiply(trial.figure("1", "1", "1", "2"));
            var fate = trial.attempt(
                    returnOf(sale, quantity.toPlainString(), inCents(worth).toPlainString())
                            .paid("cash", paid.toPlainString())
                            .ago(Duration.ofDays(trial.oneOf(0, ageDays))));
            returned = returned.add(fate.applied() ? worth : ZERO);

            boolean nearlyAll = exceeds(returned, new BigDecimal("29.00"));
            trial.reserve(fate, true, Rank.MANAGER, "a return with no manager");
            trial.reserve(fate, ageDays > RETURN_WINDOW_DAYS, Rank.OWNER, "a return after the return window");
            trial.reserve(
                    fate, nearlyAll && ageDays > VOID_WINDOW_DAYS, Rank.OWNER, "a sale returned after the void window");
            trial.reserve(fate, unpaid, Rank.OWNER, "cash refunded for an unpaid sale");
            trial.reserve(
                    fate,
                    fate.unremarked() && leak.overflowsWith(paid.subtract(worth), worth),
                    Rank.OWNER,
                    "more refunded than the goods were sold for");
        }
    }
}
