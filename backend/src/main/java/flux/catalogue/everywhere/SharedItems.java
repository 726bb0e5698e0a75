package flux.catalogue.everywhere;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.ItemTax;
import flux.catalogue.Items;
import flux.catalogue.Products;
import flux.catalogue.TaxGroupRows;
import flux.platform.Ids;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.protocol.changes.Unit;
import flux.sharing.CataloguePart;
import flux.sharing.Outgoing;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends items to other branches, with their photos. */
@Singleton
public class SharedItems implements SharedChange<ItemChange>, CataloguePart {
    private static final int READ_AT_ONCE = 2_000;

    private record Named(UUID id, String name) {}

    /** What is to be said of an item, before it has been put in words that other branches know. */
    private record Told(
            @Nullable Item before,
            Item after,
            List<ItemField> fields,
            ItemChange.@Nullable Usual usual,
            boolean overrules) {}

    private final SharedPhotos photos;

    SharedItems(SharedPhotos photos) {
        this.photos = photos;
    }

    @Override
    public String name() {
        return "item";
    }

    @Override
    public Class<ItemChange> entry() {
        return ItemChange.class;
    }

    @Override
    public String nameOf(ItemChange change) {
        return change.after().name();
    }

    @Override
    public void apply(Visit<ItemChange> visit, List<ItemChange> changes) {
        new ItemArrival(visit, changes).take();
    }

    /** The same fields, as they are now. */
    @Override
    public List<ItemChange> again(Transaction origin, List<ItemChange> changes) {
        var now = Items.byIds(
                        origin,
                        changes.stream().map(change -> change.after().id()).toList())
                .stream()
                .collect(Collectors.toMap(Item::id, item -> item));
        var told = changes.stream()
                .map(change -> new Told(
                        change.before(),
                        requireNonNull(now.get(change.after().id())),
                        // A barcode that a new row had to go without is sent again too.
                        change.overrules() ? change.fields() : with(change.fields(), ItemField.BARCODES),
                        change.usual(),
                        change.overrules()));
        return describe(origin, told.toList());
    }

    /** Edits that have been saved here. One that changed nothing still reaches the branches that lack the item. */
    public void send(Transaction transaction, Outgoing outgoing, List<Items.Edit> edits) {
        if (outgoing.reachesAnyone()) {
            tell(
                    transaction,
                    outgoing,
                    edits.stream().map(edit -> told(edit, null)).toList());
        }
    }

    public void send(Transaction transaction, Outgoing outgoing, Items.Edit edit, ItemChange.@Nullable Usual usual) {
        tell(transaction, outgoing, List.of(told(edit, usual)));
    }

    /** Has the other branches take these fields as they are here, whatever they had of their own. */
    public void impose(Transaction transaction, Outgoing outgoing, List<Item> items, List<ItemField> fields) {
        tell(
                transaction,
                outgoing,
                items.stream()
                        .map(item -> new Told(item, item, fields, null, true))
                        .toList());
    }

    /** The item's photo, or that it has none any more. */
    public void sendPhoto(Transaction transaction, Outgoing outgoing, Item item) {
        if (outgoing.reachesAnyone()) {
            impose(transaction, outgoing, List.of(item.withPhoto(null)), List.of());
            var productId = Products.require(transaction, item.id()).productId();
            outgoing.send(photos, List.of(SharedPhotos.PhotoChange.of(productId, item, true)));
        }
    }

    @Override
    public Stage stage() {
        return Stage.ITEMS;
    }

    @Override
    public void sendAll(Transaction transaction, Outgoing outgoing, Overwrite overwrite) {
        var fields = Stream.of(ItemField.values())
                .filter(field -> switch (field) {
                    case PRICE, TAX_RATE, PACKS -> overwrite.prices();
                    case BARCODES, ARCHIVED -> false;
                    default -> overwrite.details();
                })
                .toList();
        var sql = "select * from items where location_id = :branch and not archived and id > ? order by id limit ?";
        var items = transaction.list(Item.class, sql, Ids.FIRST, READ_AT_ONCE);
        while (!items.isEmpty()) {
            impose(transaction, outgoing, items, fields);
            items = transaction.list(
                    Item.class, sql, items.get(items.size() - 1).id(), READ_AT_ONCE);
        }
    }

    private static List<ItemField> with(List<ItemField> fields, ItemField another) {
        return Stream.concat(fields.stream(), Stream.of(another)).distinct().toList();
    }

    /** Of a new item, a branch that has it already takes what was filled in. */
    private static Told told(Items.Edit edit, ItemChange.@Nullable Usual usual) {
        var after = edit.after();
        var blank = new Item(
                after.id(), "", "", null, BigDecimal.ZERO, null, null, List.of(), List.of(), false, after.archived());
        return new Told(
                edit.before(), after, ItemField.changed(requireNonNullElse(edit.before(), blank), after), usual, false);
    }

    private void tell(Transaction transaction, Outgoing outgoing, List<Told> told) {
        if (!outgoing.reachesAnyone() || told.isEmpty()) {
            return;
        }
        var changes = describe(transaction, told);
        transaction.execute(
                "update items set linked = true where location_id = :branch and id = any(?) and not linked",
                told.stream().map(each -> each.after().id()).toList());
        outgoing.send(this, changes);
        outgoing.send(
                photos,
                changes.stream()
                        .filter(change -> change.after().photoId() != null)
                        .map(change -> SharedPhotos.PhotoChange.of(change.productId(), change.after(), false))
                        .toList());
    }

    private static List<ItemChange> describe(Transaction transaction, List<Told> told) {
        var ids = told.stream().map(each -> each.after().id()).toList();
        var rows = Products.where(transaction, "id = any(?)", ids).stream()
                .collect(Collectors.toMap(row -> row.item().id(), row -> row));
        var categories =
                transaction.list(Named.class, "select id, name from categories where location_id = :branch").stream()
                        .collect(Collectors.toMap(Named::id, Named::name));
        var units = transaction.list(Unit.class, "select * from units where location_id = :branch").stream()
                .collect(Collectors.toMap(Unit::id, unit -> unit));
        var groups = TaxGroupRows.byId(transaction);
        return told.stream()
                .map(each -> new ItemChange(
                        requireNonNull(rows.get(each.after().id())).productId(),
                        requireNonNull(rows.get(each.after().id())).apartFrom(),
                        each.before(),
                        each.after(),
                        each.fields(),
                        categories.get(each.after().categoryId()),
                        units.get(each.after().unitId()),
                        groups.get(each.after().taxGroupId()),
                        each.before() == null
                                ? null
                                : ItemTax.of(
                                        each.before(), groups.get(each.before().taxGroupId())),
                        each.usual(),
                        each.overrules()))
                .toList();
    }
}
