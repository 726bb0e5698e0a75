package flux.catalogue;

import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The only writer of what items have coming: it adds that, calls it off, and puts it into effect. */
public final class Schedules {
    private Schedules() {}

    public static List<Item> itemsWithAnything(Transaction transaction) {
        return transaction.list(
                Item.class,
                "select * from items where location_id = :branch and coming is not null order by search_text");
    }

    /** These items differ from the stored ones only in having more to come. */
    public static void add(Transaction transaction, List<Item> items) {
        Items.write(
                transaction,
                items.stream().map(item -> new Items.Edit(item, item)).toList());
    }

    public static void callOff(Transaction transaction, Person actor, UUID changeId, List<Item> items) {
        var edits = items.stream()
                .map(item -> new Items.Edit(
                        item,
                        item.withComing(item.comingPrices().stream()
                                .filter(coming -> !coming.changeId().equals(changeId))
                                .toList())));
        Items.write(transaction, edits.toList());
        FormerPrice.keep(transaction, actor, items, Instant.now(), FormerPrice.PriceEnd.CANCELLATION);
    }

    /** Makes every change that is set for this instant, and returns the items as they were before it. */
    public static List<Item> switchAt(Transaction transaction, Person actor, Instant time) {
        var due = itemsWithAnything(transaction).stream()
                .filter(item -> item.comingPrices().get(0).isDueBy(time))
                .toList();
        Items.write(
                transaction,
                due.stream().map(item -> new Items.Edit(item, item.asOf(time))).toList());
        FormerPrice.keep(transaction, actor, due, time, FormerPrice.PriceEnd.SCHEDULE);
        return due;
    }

    /** An edit in the moment between a change's time and its being made is the later of the two, and so it wins. */
    static Item carriedOver(Items.Edit edit, Instant now) {
        var before = edit.before();
        var after = edit.after().scheduledAs(before);
        if (before == null || before.coming() == null) {
            return after;
        }
        return after.withComing(before.comingPrices().stream()
                .map(coming -> coming.isDueBy(now) ? withoutWhatWasEdited(coming, before, after) : coming)
                .toList());
    }

    private static ComingPrice withoutWhatWasEdited(ComingPrice due, Item before, Item after) {
        boolean samePrice = before.hasUnitPriceOf(after);
        boolean sameTax = before.isTaxedAs(after);
        return new ComingPrice(
                due.changeId(),
                due.startsAt(),
                samePrice ? due.price() : null,
                due.replaces(),
                before.packs().equals(after.packs()) ? due.packs() : null,
                sameTax ? due.taxRate() : null,
                sameTax ? due.taxGroupId() : null);
    }
}
