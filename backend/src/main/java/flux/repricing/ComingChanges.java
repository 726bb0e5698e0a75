package flux.repricing;

import static java.util.Objects.requireNonNull;

import flux.branches.Branches;
import flux.catalogue.Schedules;
import flux.catalogue.TaxGroupRows;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.protocol.Require;
import flux.protocol.changes.Item;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes that wait for their time in one branch: listed, cancelled, or made when it comes. */
final class ComingChanges {
    /**
     * {@code label} names the first few of its items. {@code editedSince} counts those whose price has been changed
     * since this was set, and which it will replace all the same.
     */
    public record ComingChange(
            UUID id,
            Instant startsAt,
            ItemEdit edit,
            @Nullable UUID taxRateId,
            @Nullable BigDecimal oldRate,
            String label,
            int items,
            int editedSince,
            String madeBy) {}

    private ComingChanges() {}

    static List<ComingChange> list(Transaction transaction) {
        var all = Schedules.itemsWithAnything(transaction).stream()
                .filter(item -> !item.archived())
                .toList();
        return ItemChange.coming(transaction).stream()
                .map(change -> describe(change, takenBy(change, all)))
                .toList();
    }

    /** For all its items, or for just one. Returns those that it was cancelled for. */
    static List<Item> cancel(Transaction transaction, Person actor, UUID id, @Nullable UUID itemId) {
        Branches.lockForChange(transaction);
        var change = ItemChange.find(transaction, id).orElseThrow(() -> Problem.notFound("change"));
        if (change.state() == ItemChange.State.CANCELLED) {
            return List.of();
        }
        if (change.state() == ItemChange.State.DONE
                || !requireNonNull(change.startsAt()).isAfter(Instant.now())) {
            throw new Problem(409, "change_started", "This change has already taken effect.");
        }
        Require.that(
                itemId == null || change.taxRateId() == null,
                "itemId",
                "cannot be left out of a change to its tax rate");
        var all = takenBy(change, Schedules.itemsWithAnything(transaction));
        var items = all.stream()
                .filter(item -> itemId == null || item.id().equals(itemId))
                .toList();
        if (items.size() == all.size()) {
            change.end(transaction, ItemChange.State.CANCELLED);
        }
        Schedules.callOff(transaction, actor, id, items);
        if (itemId == null || !items.isEmpty()) {
            ChangeLog.write(transaction, actor, "item.unschedule", change, items);
        }
        return items;
    }

    /** Makes all that are set for the earliest instant that has come. Under the lock, no other node finds them again. */
    static void makeNextDue(Transaction transaction, Instant now) {
        transaction.lock();
        var coming = ItemChange.coming(transaction);
        var first = Stream.concat(
                        coming.stream()
                                .map(change ->
                                        new TaxGroupRows.Switch(requireNonNull(change.startsAt()), change.madeBy())),
                        TaxGroupRows.nextSwitch(transaction).stream())
                .min(Comparator.comparing(TaxGroupRows.Switch::switchesAt))
                .orElse(null);
        if (first == null || first.switchesAt().isAfter(now)) {
            return;
        }
        var time = first.switchesAt();
        var due =
                coming.stream().filter(change -> time.equals(change.startsAt())).toList();
        due.forEach(change -> change.end(transaction, ItemChange.State.DONE));
        RateChanges.switchRates(
                transaction,
                due.stream().filter(change -> change.taxRateId() != null).toList());
        TaxGroupRows.switchAt(transaction, time);
        var switched = Schedules.switchAt(transaction, first.changedBy(), time);
        due.forEach(change ->
                ChangeLog.write(transaction, change.madeBy(), "item.switch", change, takenBy(change, switched)));
    }

    private static ComingChange describe(ItemChange change, List<Item> items) {
        return new ComingChange(
                change.id(),
                requireNonNull(change.startsAt()),
                change.edit(),
                change.taxRateId(),
                change.oldRate(),
                ChangeLog.labelOf(items),
                items.size(),
                (int) items.stream()
                        .filter(item -> wasEditedSince(item, change))
                        .count(),
                change.madeBy().name());
    }

    private static List<Item> takenBy(ItemChange change, List<Item> items) {
        return items.stream()
                .filter(item -> item.comingPrices().stream()
                        .anyMatch(part -> part.changeId().equals(change.id())))
                .toList();
    }

    private static boolean wasEditedSince(Item item, ItemChange change) {
        var price = item.price();
        for (var part : item.comingPrices()) {
            if (part.price() != null && part.changeId().equals(change.id())) {
                return Comparator.nullsFirst(BigDecimal::compareTo).compare(price, part.replaces()) != 0;
            }
            price = part.price() == null ? price : part.price();
        }
        return false;
    }
}
