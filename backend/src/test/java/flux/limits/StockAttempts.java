package flux.limits;

import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static flux.harness.Stocking.adjustmentOf;
import static flux.harness.Stocking.arrivalOf;
import static flux.harness.Stocking.correctionOf;
import static flux.harness.Stocking.costOf;
import static flux.harness.Stocking.countOf;
import static flux.harness.Stocking.dispatchOf;
import static flux.harness.Stocking.goodsBack;
import static flux.harness.Stocking.reversalOf;
import static flux.harness.Stocking.sendBack;

import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;

/** Making stock value vanish, by every door, in one piece or many. Each attempt has a hundred units of its own, at 1.00. */
final class StockAttempts implements Attempts {
    private static final int THRESHOLD = 50;

    private final Trial trial;
    private final Shop shop;
    private final Shop neighbour = new Shop();
    private int lostToday;

    StockAttempts(Trial trial) {
        this.trial = trial;
        this.shop = trial.shop;
        shop.policy("adjustmentApprovalValue", THRESHOLD + ".00");
    }

    @Override
    public void tryOne() {
        int value = trial.oneOf(5, 20, 20, 60);
        var door = trial.random.nextInt(9);
        var fate = trial.attempt(losing(value, door));

        lostToday += fate.applied() ? value : 0;
        trial.reserve(fate, value > THRESHOLD, Rank.OWNER, "stock lost at once, by door " + door);
        trial.reserve(fate, value <= THRESHOLD && lostToday > THRESHOLD, Rank.OWNER, "stock lost in pieces");
    }

    private Draft losing(int value, int door) {
        var item = shop.item("2.00");
        var units = String.valueOf(value);
        var costLeft = BigDecimal.valueOf(100 - value, 2).toPlainString();
        var receipt = shop.owner.post(shop.receipt(item, "100", "1.00"));
        Supplier<Draft> sold =
                () -> shop.owner.post(sale(2 * value + ".00", line(item, value)).ago(Duration.ofHours(3)));
        return switch (door) {
            case 0 -> adjustmentOf(item, "-" + units).ago(Duration.ofHours(trial.oneOf(0, 6)));
            case 1 -> countOf(item, String.valueOf(100 - value));
            case 2 -> sendBack(item, units, shop.supplier());
            case 3 -> reversalOf(shop.owner.post(shop.receipt(item, units, "1.00")));
            case 4 -> goodsBack(sold.get(), units, 2 * value + ".00", false);
            case 5 -> {
                var transfer = neighbour.owner.post(dispatchOf(neighbour.stockedItem("2.00"), units, shop));
                yield arrivalOf(transfer, "0", "missing", units);
            }
            case 6 -> {
                var sale = sold.get();
                shop.owner.post(countOf(item, String.valueOf(100 - value)).ago(Duration.ofHours(1)));
                yield voidOf(sale).ago(Duration.ofHours(2));
            }
            case 7 -> correctionOf(receipt, costLeft);
            default -> costOf(item, costLeft);
        };
    }
}
