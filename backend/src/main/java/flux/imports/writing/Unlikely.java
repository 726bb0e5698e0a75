package flux.imports.writing;

import flux.imports.rows.Tally;
import flux.imports.words.Remark;
import flux.protocol.changes.Item;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Watches the items that an import saves for a result that few shops would mean. */
final class Unlikely {
    private int items;
    private int free;
    private int unpriced;
    private int taxed;
    private int archived;
    private int belowCost;

    void note(Item item, @Nullable BigDecimal cost) {
        var price = item.price();
        items++;
        unpriced += price == null ? 1 : 0;
        free += price != null && price.signum() == 0 ? 1 : 0;
        taxed += item.taxGroupId() != null ? 1 : item.taxRate().signum();
        archived += item.archived() ? 1 : 0;
        belowCost += price != null && cost != null && price.compareTo(cost) < 0 ? 1 : 0;
    }

    /** No tax is no surprise to someone who has just given the rate. */
    void report(Tally tally, boolean wasRateGiven) {
        if (free * 2 > items) {
            tally.warnOfFile(Remark.PRICES_ZERO, free, items);
        }
        if (unpriced * 2 > items) {
            tally.warnOfFile(Remark.PRICES_MISSING, unpriced, items);
        }
        if (belowCost * 2 > items) {
            tally.warnOfFile(Remark.PRICES_BELOW_COST, belowCost, items);
        }
        if (archived * 2 > items) {
            tally.warnOfFile(Remark.MOST_NOT_ON_SALE, archived, items);
        }
        if (items > 0 && taxed == 0 && !wasRateGiven) {
            tally.warnOfFile(Remark.NO_TAX);
        }
    }
}
