package flux.demo;

import static java.math.BigDecimal.ZERO;

import flux.catalogue.Items;
import flux.platform.Ids;
import flux.platform.db.Database;
import flux.protocol.changes.Item;
import flux.protocol.operations.AdjustmentPost;
import java.math.BigDecimal;
import java.util.List;

/** An item that somebody entered a second time, with a few in stock, so that there is something to merge. */
final class DemoDuplicate {
    private DemoDuplicate() {}

    static void enter(Database database, DemoBranch shop) {
        var id = Ids.next();
        var item = new Item(
                id, "HS-1", "Lemons", new BigDecimal("0.35"), ZERO, null, null, List.of(), List.of(), false, false);
        database.inBranch(
                shop.manager(),
                shop.branch().id(),
                transaction -> Items.saveOne(transaction, shop.manager().person(), null, item));
        var line = new AdjustmentPost.AdjustmentLine(
                id, BigDecimal.valueOf(12), new BigDecimal("0.20"), null, null, null, null);
        shop.post(shop.manager(), shop.now(), new AdjustmentPost("Found in the stockroom", List.of(line), null, null));
    }
}
