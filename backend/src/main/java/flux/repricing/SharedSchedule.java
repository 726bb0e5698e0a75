package flux.repricing;

import static java.util.Objects.requireNonNull;

import flux.branches.Branches;
import flux.catalogue.ItemTax;
import flux.catalogue.PriceBasis;
import flux.catalogue.Products;
import flux.catalogue.Schedules;
import flux.catalogue.TaxGroupRows;
import flux.catalogue.everywhere.ArrivingGroups;
import flux.platform.db.Transaction;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.sharing.CataloguePart;
import flux.sharing.Outgoing;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives a new branch the changes that are set for a later time in the branch whose catalogue it starts with. */
@Singleton
class SharedSchedule implements SharedChange<SharedSchedule.Entry>, CataloguePart {

    /** It keeps its id, so that cancelling it everywhere reaches the new branch. */
    record Entry(
            UUID id,
            String startsAt,
            ItemEdit edit,
            @Nullable TaxGroup toGroup,
            String label,
            List<Part> parts) {}

    /** {@code tax} is the item's once the change has started. */
    record Part(UUID productId, ComingPrice coming, ItemTax tax) {}

    private final SharedRateChanges rateChanges;

    SharedSchedule(SharedRateChanges rateChanges) {
        this.rateChanges = rateChanges;
    }

    @Override
    public String name() {
        return "schedule";
    }

    @Override
    public Class<Entry> entry() {
        return Entry.class;
    }

    @Override
    public String nameOf(Entry entry) {
        return entry.label();
    }

    @Override
    public int entriesPerParcel() {
        return 1;
    }

    @Override
    public Stage stage() {
        return Stage.AFTER_ITEMS;
    }

    /** A branch that is open already may have been left out of a change on purpose. */
    @Override
    public void sendAll(Transaction transaction, Outgoing outgoing, Overwrite overwrite) {}

    @Override
    public void sendToStart(Transaction transaction, Outgoing outgoing) {
        var branch = Branches.current(transaction);
        var rows = Products.where(transaction, "coming is not null and not archived order by search_text");
        var groups = TaxGroupRows.byId(transaction);
        for (var change : ItemChange.coming(transaction)) {
            var startsAt = StartTime.onTheWall(branch, requireNonNull(change.startsAt()));
            if (change.taxRateId() == null) {
                outgoing.send(this, List.of(entryOf(change, startsAt, rows, groups)));
            } else {
                rateChanges.send(transaction, outgoing, change, startsAt);
            }
        }
    }

    private static Entry entryOf(
            ItemChange change, String startsAt, List<Products.Row> rows, Map<UUID, TaxGroup> groups) {
        var items = new ArrayList<Item>();
        var parts = new ArrayList<Part>();
        for (var row : rows) {
            for (var coming : row.item().comingPrices()) {
                if (coming.changeId().equals(change.id())) {
                    var then = row.item().asOf(coming.startsAt());
                    var tax = ItemTax.at(coming.startsAt(), then, groups.get(then.taxGroupId()));
                    items.add(then);
                    parts.add(new Part(row.productId(), coming, tax));
                }
            }
        }
        var group = groups.get(change.edit().taxGroupId());
        return new Entry(change.id(), startsAt, change.edit(), group, ChangeLog.labelOf(items), parts);
    }

    @Override
    public void apply(Visit<Entry> visit, List<Entry> entries) {
        for (var entry : entries) {
            var theirs = entry.toGroup();
            var ours = theirs == null
                    ? null
                    : new ArrivingGroups(visit).ours(theirs).orElse(null);
            if (theirs != null && ours == null) {
                visit.couldNot(entry, ArrivingGroups.OTHER_CURRENCY, theirs.name());
            } else if (ItemChange.find(visit.transaction(), entry.id()).isEmpty()) {
                set(visit, entry, ours == null ? entry.edit() : entry.edit().joining(ours.id()));
            }
        }
    }

    private static void set(Visit<Entry> visit, Entry entry, ItemEdit edit) {
        var transaction = visit.transaction();
        var start = StartTime.in(visit.branch(), entry.startsAt());
        var basis = PriceBasis.between(visit.origin(), visit.branch()).orElse(null);
        var rows = Products.rowsOf(
                transaction, entry.parts().stream().map(Part::productId).toList());
        var items = new ArrayList<Item>();
        for (var part : entry.parts()) {
            var row = rows.get(part.productId());
            if (row != null && (basis != null || part.coming().taxRate() != null)) {
                var coming = new ArrayList<>(row.item().comingPrices());
                coming.add(carried(part, basis, row.item().asOf(start), start, edit.taxGroupId()));
                items.add(row.item().withComing(coming));
            }
        }
        if (items.isEmpty()) {
            return;
        }
        Schedules.add(transaction, items);
        var change = new ItemChange(
                entry.id(),
                ItemChange.State.COMING,
                start,
                worded(edit, basis, entry.parts().get(0).tax()),
                null,
                null,
                ChangeCounts.all(items.size()),
                visit.actor(),
                Instant.now());
        change.insert(transaction);
        ChangeLog.write(transaction, visit.actor(), "item.schedule", change, items);
    }

    /** With no {@code basis}, in another currency, only its tax is left. */
    private static ComingPrice carried(
            Part part, @Nullable PriceBasis basis, Item before, Instant start, @Nullable UUID groupId) {
        var theirs = part.coming();
        var price = basis == null ? null : basis.carry(theirs.price(), part.tax());
        return new ComingPrice(
                theirs.changeId(),
                start,
                price,
                price == null ? null : before.price(),
                basis == null ? null : carried(theirs.packs(), basis, part.tax()),
                theirs.taxRate(),
                theirs.taxRate() == null ? null : groupId);
    }

    private static @Nullable List<ComingPrice.PackPrice> carried(
            @Nullable List<ComingPrice.PackPrice> packs, PriceBasis basis, ItemTax tax) {
        return packs == null
                ? null
                : packs.stream()
                        .map(pack -> new ComingPrice.PackPrice(
                                pack.size(), requireNonNull(basis.carry(pack.price(), tax.onPackOf(pack.size())))))
                        .toList();
    }

    /** The edit as this branch's list of coming changes shows it: in its own money, by the first item's tax. */
    private static ItemEdit worded(ItemEdit edit, @Nullable PriceBasis basis, ItemTax tax) {
        if (basis == null) {
            return edit.pricing(null, null);
        }
        var price = edit.price();
        var stated = price == null ? null : basis.carry(price.to(), tax);
        return edit.pricing(
                stated == null ? price : new PriceEdit(null, null, stated, null), carried(edit.packs(), basis, tax));
    }
}
