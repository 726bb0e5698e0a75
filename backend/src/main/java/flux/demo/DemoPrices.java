package flux.demo;

import flux.catalogue.ItemFilter;
import flux.catalogue.NamedLists;
import flux.labels.LabelPrints;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Item;
import flux.repricing.ItemChangeInput;
import flux.repricing.ItemChanges;
import flux.repricing.ItemEdit;
import flux.repricing.PriceEdit;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A few shelf labels that wait to be printed, and a rise in the price of drinks in a week's time. */
final class DemoPrices {
    private DemoPrices() {}

    /** Each branch gets the same {@code riseId}, as it would from the Owner's one change. */
    static UUID plan(Transaction transaction, Person owner, Branch branch, UUID riseId) {
        var labelled = transaction.list(
                Item.class, "select * from items where location_id = :branch order by sku_key desc offset 6");
        var labels =
                labelled.stream().map(item -> new LabelPrints.PrintedLabel(item.id(), item.name(), item.price(), null));
        LabelPrints.note(transaction, owner.name(), new LabelPrints.LabelPrintInput(Ids.next(), null, labels.toList()));

        var drinks = NamedLists.ensureCategories(transaction, List.of("Drinks")).get("Drinks");
        var rise = new ItemEdit(
                new PriceEdit(BigDecimal.valueOf(5), null, null, null), null, null, null, null, null, null);
        var startsAt =
                branch.businessDay(Instant.now()).plusWeeks(1).atTime(6, 0).toString();
        ItemChanges.make(
                transaction,
                owner,
                new ItemChangeInput(
                        riseId, null, new ItemFilter(null, drinks, null, null), null, rise, startsAt, null));
        return riseId;
    }
}
