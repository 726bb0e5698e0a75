package flux.catalogue;

import flux.platform.db.Transaction;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A change to a tax rate takes whichever items will have that rate when its time comes, so each write of one asks again. */
final class ComingRates {
    private record RateChange(UUID id, Instant startsAt, BigDecimal oldRate, BigDecimal newRate) {}

    private ComingRates() {}

    static List<Item> follow(Transaction transaction, List<Item> items) {
        var changes = transaction.list(RateChange.class, """
                select item_changes.id, starts_at, percent as old_rate, (edit ->> 'tax_rate')::numeric as new_rate
                from item_changes
                join tax_rates on tax_rates.location_id = item_changes.location_id and tax_rates.id = tax_rate_id
                where item_changes.location_id = :branch and state = 'coming'
                order by starts_at, item_changes.id
                """);
        return changes.isEmpty()
                ? items
                : items.stream().map(item -> follow(item, changes)).toList();
    }

    private static Item follow(Item item, List<RateChange> changes) {
        var coming = new ArrayList<>(item.comingPrices());
        coming.removeIf(part -> changes.stream().anyMatch(change -> change.id().equals(part.changeId())));
        for (var change : changes) {
            // Just before, so that 7% becoming 10% and 10% becoming 12% at one stroke do not make 7% into 12%.
            var then = item.withComing(coming).asOf(change.startsAt().minusNanos(1));
            if (then.taxRate().compareTo(change.oldRate()) == 0) {
                // First, so that a rate which the item itself is given for the same instant wins.
                coming.add(0, new ComingPrice(change.id(), change.startsAt(), null, null, null, change.newRate()));
            }
        }
        return item.withComing(coming);
    }
}
