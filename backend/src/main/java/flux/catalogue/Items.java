package flux.catalogue;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.platform.NameKey;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.Barcodes;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes items, any number in a few statements, with their barcodes, their tax rates and the prices they replace. */
public final class Items {
    /** An item as it was, if it existed, and as it is to be. A new one may be a row of another branch's product. */
    public record Edit(
            @Nullable Item before, Item after, @Nullable UUID productId) {
        public Edit(@Nullable Item before, Item after) {
            this(before, after, null);
        }
    }

    /** The item that a SKU or a barcode belongs to. */
    public record Holder(String key, UUID itemId, String name) {}

    private record ItemRow(
            UUID id,
            String sku,
            String skuKey,
            String name,
            String searchText,
            @Nullable BigDecimal price,
            BigDecimal taxRate,
            @Nullable UUID categoryId,
            @Nullable UUID unitId,
            List<String> barcodes,
            List<Pack> packs,
            boolean tracksLots,
            boolean archived,
            @Nullable String family,
            @Nullable Integer minimumAge,
            @Nullable UUID photoId,
            @Nullable List<ComingPrice> coming,
            @Nullable Instant switchedAt,
            @Nullable UUID mergedInto,
            @Nullable UUID taxGroupId,
            UUID productId,
            boolean linked,
            long version) {

        static ItemRow of(Item item, @Nullable UUID productId, long version) {
            return new ItemRow(
                    item.id(),
                    item.sku(),
                    Items.skuKey(item.sku()),
                    item.name(),
                    SearchText.ofItem(item.name(), item.sku()),
                    item.price(),
                    item.taxRate(),
                    item.categoryId(),
                    item.unitId(),
                    item.barcodes(),
                    item.packs(),
                    item.tracksLots(),
                    item.archived(),
                    item.family(),
                    item.minimumAge(),
                    item.photoId(),
                    item.coming(),
                    item.switchedAt(),
                    item.mergedInto(),
                    item.taxGroupId(),
                    requireNonNullElse(productId, item.id()),
                    productId != null,
                    version);
        }
    }

    private record BarcodeRow(String barcodeKey, UUID itemId) {}

    private static final Table<ItemRow> ITEMS = new Table<>("items", ItemRow.class, "product_id", "linked");
    private static final Table<BarcodeRow> BARCODES = new Table<>("barcodes", BarcodeRow.class);

    /** A GTIN's key, leaving out the ranges that GS1 keeps for use within a shop. */
    private static final Pattern MAKERS_BARCODE = Pattern.compile("(?!02|00[24]|000000[02])[0-9]{14}");

    private Items() {}

    public static String skuKey(String sku) {
        return sku.strip().toLowerCase(Locale.ROOT);
    }

    /**
     * Whether items of two branches are one thing: they share a maker's barcode, or their name and either their SKU or
     * another code. A shop's own codes start afresh in each branch, so one alone proves nothing.
     */
    public static boolean areSurelyTheSame(Item one, Item other) {
        return !Collections.disjoint(sureMarks(one), sureMarks(other));
    }

    /** Two items that share any of these {@link #areSurelyTheSame}. */
    public static Set<String> sureMarks(Item item) {
        var name = NameKey.of(item.name());
        var marks = new HashSet<>(Set.of(name + "\nsku " + skuKey(item.sku())));
        item.barcodeKeys()
                .forEach(key -> marks.add(MAKERS_BARCODE.matcher(key).matches() ? key : name + "\ncode " + key));
        return marks;
    }

    public static boolean haveOneName(Item one, Item other) {
        return NameKey.of(one.name()).equals(NameKey.of(other.name()));
    }

    public static Item require(Transaction transaction, UUID id) {
        return transaction
                .find(Item.class, "select * from items where location_id = :branch and id = ?", id)
                .orElseThrow(() -> Problem.notFound("item"));
    }

    public static List<Item> byIds(Transaction transaction, Collection<UUID> ids) {
        return transaction.list(Item.class, "select * from items where location_id = :branch and id = any(?)", ids);
    }

    public static List<Item> bySkuKeys(Transaction transaction, Collection<String> keys) {
        return transaction.list(
                Item.class,
                "select * from items where location_id = :branch and sku_key = any(?) and not archived",
                keys);
    }

    public static List<Holder> holdersOfBarcodes(Transaction transaction, Collection<String> keys) {
        return transaction.list(Holder.class, """
                select barcode_key as key, item_id, items.name
                from barcodes join items on items.location_id = barcodes.location_id and items.id = item_id
                where barcodes.location_id = :branch and barcode_key = any(?)
                """, keys);
    }

    /** The same items, each without the barcodes that this branch or an earlier one of them has already given out. */
    public static List<Item> withoutTakenBarcodes(Transaction transaction, List<Item> items) {
        var keys = items.stream().flatMap(item -> item.barcodeKeys().stream()).toList();
        var taken = holdersOfBarcodes(transaction, keys).stream()
                .map(Holder::key)
                .collect(Collectors.toCollection(HashSet::new));
        return items.stream()
                .map(item -> item.keepingBarcodes(barcode -> taken.add(Barcodes.key(barcode))))
                .toList();
    }

    /** Checks, writes and audits one item. */
    public static Item saveOne(Transaction transaction, Person actor, @Nullable Item before, Item after) {
        MergedItems.requireUnmerged(new Edit(before, after));
        ItemChecks.check(transaction, after);
        var saved = save(transaction, actor, List.of(new Edit(before, after))).get(0);
        AuditLog.write(transaction, AuditLog.change(actor, "item", saved.id(), saved.name(), before, saved));
        return saved;
    }

    /**
     * Each item keeps what is set for a time, whatever the edit says of that. The caller has made sure that no SKU or
     * barcode clashes.
     */
    public static List<Item> save(Transaction transaction, Person actor, List<Edit> edits) {
        edits.forEach(MergedItems::requireUnmerged);
        var now = Instant.now();
        var groups = new GroupRates(transaction, now);
        var kept = edits.stream()
                .map(edit -> new Edit(
                        edit.before(),
                        groups.settled(edit.before(), Schedules.carriedOver(edit, now)),
                        edit.productId()))
                .toList();
        var saved = write(transaction, kept);
        FormerPrice.keep(transaction, actor, kept);
        return saved;
    }

    static List<Item> write(Transaction transaction, List<Edit> edits) {
        if (edits.isEmpty()) {
            return List.of();
        }
        long version = transaction.lock();
        var items =
                ComingRates.follow(transaction, edits.stream().map(Edit::after).toList());
        NamedLists.ensureTaxRates(
                transaction,
                items.stream()
                        .filter(item -> item.taxGroupId() == null)
                        .map(Item::taxRate)
                        .toList());
        ITEMS.upsert(
                transaction,
                IntStream.range(0, items.size())
                        .mapToObj(index ->
                                ItemRow.of(items.get(index), edits.get(index).productId(), version))
                        .toList());
        saveBarcodes(transaction, edits);
        noteLotsSwitchedOn(transaction, edits);
        return items;
    }

    private static void noteLotsSwitchedOn(Transaction transaction, List<Edit> edits) {
        var switched = edits.stream()
                .filter(edit -> edit.before() != null
                        && !edit.before().tracksLots()
                        && edit.after().tracksLots())
                .map(edit -> edit.after().id())
                .toList();
        if (!switched.isEmpty()) {
            transaction.execute(
                    "update items set lots_since = ? where location_id = :branch and id = any(?)",
                    Instant.now(),
                    switched);
        }
    }

    private static void saveBarcodes(Transaction transaction, List<Edit> edits) {
        var stale = new ArrayList<UUID>();
        var rows = new ArrayList<BarcodeRow>();
        for (var edit : edits) {
            var keys = edit.after().barcodeKeys();
            if (edit.before() != null && edit.before().barcodeKeys().equals(keys)) {
                continue;
            }
            if (edit.before() != null) {
                stale.add(edit.after().id());
            }
            keys.forEach(key -> rows.add(new BarcodeRow(key, edit.after().id())));
        }
        if (!stale.isEmpty()) {
            transaction.execute("delete from barcodes where location_id = :branch and item_id = any(?)", stale);
        }
        BARCODES.insert(transaction, rows);
    }
}
