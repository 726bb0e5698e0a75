package flux.imports.writing;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.ItemInput;
import flux.catalogue.Items;
import flux.catalogue.NamedLists;
import flux.catalogue.everywhere.SharedItems;
import flux.imports.files.FileRow;
import flux.imports.rows.ItemLine;
import flux.imports.rows.ItemLines;
import flux.imports.rows.Tally;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.inventory.stock.ReorderLevels;
import flux.platform.Ids;
import flux.platform.db.Transaction;
import flux.protocol.Barcodes;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Tax;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores each row as a new item, or as a change to the one with its SKU or that {@link ItemFinder} finds. */
public final class ItemImporter implements Importer {
    private final Job job;
    private final Transaction transaction;
    private final Tally tally;
    private final ItemLines lines;
    private final ItemFinder finder;
    private final OpeningStock openingStock;
    private final ImportedCosts costs;
    private final ImportedGroups groups;
    private final SharedItems shared;
    private final @Nullable BigDecimal defaultTaxRate;
    private final Unlikely unlikely = new Unlikely();
    private final List<ItemLine> pending = new ArrayList<>();
    private final Map<String, String> rowOfSku = new HashMap<>();

    /** {@code defaultTaxRate} is for new items whose row gives none. */
    public ItemImporter(Job job, ItemLines lines, @Nullable BigDecimal defaultTaxRate, SharedItems shared) {
        this.shared = shared;
        this.defaultTaxRate = defaultTaxRate;
        this.job = job;
        this.transaction = job.transaction();
        this.tally = job.tally();
        this.lines = lines;
        this.finder = new ItemFinder(transaction);
        this.openingStock = new OpeningStock(job);
        this.costs = new ImportedCosts(job);
        this.groups = new ImportedGroups(job);
    }

    @Override
    public void take(FileRow row) {
        lines.read(row).ifPresent(pending::add);
        if (pending.size() == ROWS_PER_WRITE) {
            write();
        }
    }

    @Override
    public void finish() {
        write();
        openingStock.post();
        costs.postAllBut(openingStock.itemIds());
        unlikely.report(tally, defaultTaxRate != null);
    }

    private void write() {
        var bySku =
                Items.bySkuKeys(
                                transaction,
                                pending.stream()
                                        .map(line -> Items.skuKey(line.skuOrMade()))
                                        .toList())
                        .stream()
                        .collect(Collectors.toMap(item -> Items.skuKey(item.sku()), item -> item));
        var holders = Items.holdersOfBarcodes(
                        transaction,
                        pending.stream()
                                .flatMap(ItemLine::allBarcodes)
                                .map(Barcodes::key)
                                .toList())
                .stream()
                .collect(Collectors.toMap(Items.Holder::key, holder -> holder));
        var candidates = new HashMap<String, List<UUID>>();
        pending.stream()
                .filter(line -> !bySku.containsKey(Items.skuKey(line.skuOrMade())))
                .forEach(line -> candidates.put(line.row().place(), finder.candidatesFor(line, holders)));
        var lookalikeIds = candidates.values().stream().flatMap(List::stream).toList();
        var lookalikes =
                Items.byIds(transaction, lookalikeIds).stream().collect(Collectors.toMap(Item::id, item -> item));
        var categories = NamedLists.ensureCategories(
                transaction,
                pending.stream()
                        .map(ItemLine::category)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
        var unitKinds = new HashMap<String, Boolean>();
        pending.forEach(line -> line.unitOrWeight()
                .ifPresent(unit -> unitKinds.merge(
                        unit, line.byWeight() || HeaderWords.is("fractional_unit", unit), Boolean::logicalOr)));
        var units = NamedLists.ensureUnits(transaction, unitKinds);

        var edits = new ArrayList<Items.Edit>();
        var taken = new LinkedHashMap<UUID, ItemLine>();
        var reorderLevels = new HashMap<UUID, BigDecimal>();
        for (var line : pending) {
            var before = Optional.ofNullable(bySku.get(Items.skuKey(line.skuOrMade())))
                    .or(() -> candidates.getOrDefault(line.row().place(), List.of()).stream()
                            .map(lookalikes::get)
                            .filter(item -> !rowOfSku.containsKey(Items.skuKey(item.sku())))
                            .findFirst())
                    .orElse(null);
            if (before != null && before.mergedInto() != null) {
                tally.leaveOut(line.row(), Remark.MERGED, before.name());
                continue;
            }
            var sku = skuFor(line, before);
            var earlier = rowOfSku.putIfAbsent(Items.skuKey(sku), line.row().place());
            if (earlier != null) {
                tally.leaveOut(
                        line.row(),
                        line.sku() == null ? Remark.REPEATED : Remark.REPEATED_SKU,
                        line.sku() == null ? line.name() : sku,
                        earlier);
                continue;
            }
            if (before != null) {
                rowOfSku.putIfAbsent(Items.skuKey(before.sku()), line.row().place());
            }
            var after = merged(
                    line,
                    // While it was archived, its barcodes were free for others to take.
                    before != null && isRestored(line, before) ? before.keepingBarcodes(barcode -> false) : before,
                    sku,
                    holders,
                    categories.get(line.category()),
                    line.unitOrWeight().map(units::get).orElse(null));
            tally.saved(before, after);
            unlikely.note(after, line.cost());
            edits.add(new Items.Edit(before, after));
            if (line.reorderLevel() != null) {
                reorderLevels.put(after.id(), line.reorderLevel());
            }
            taken.put(after.id(), line);
        }
        Items.save(
                transaction,
                job.user().person(),
                edits.stream()
                        .filter(edit -> !edit.after().equals(edit.before()))
                        .toList());
        shared.send(transaction, job.outgoing(), edits);
        ReorderLevels.set(transaction, reorderLevels);
        taken.forEach(openingStock::add);
        costs.add(taken);
        pending.clear();
    }

    private Item merged(
            ItemLine line,
            @Nullable Item before,
            String sku,
            Map<String, Items.Holder> holders,
            @Nullable UUID categoryId,
            @Nullable UUID unitId) {
        var base = before != null
                ? before
                : new Item(
                        Ids.next(),
                        sku,
                        line.name(),
                        null,
                        requireNonNullElse(defaultTaxRate, ZERO),
                        null,
                        null,
                        List.of(),
                        List.of(),
                        false,
                        false);
        Predicate<String> isFree = barcode -> {
            var holder = holders.get(Barcodes.key(barcode));
            if (holder == null || holder.itemId().equals(base.id())) {
                return true;
            }
            tally.warn(line.row(), Remark.BARCODE_TAKEN, barcode, holder.name());
            return false;
        };
        var packs = line.packs().isEmpty()
                ? base.packs()
                : line.packs().stream().map(pack -> pack.keepingBarcode(isFree)).toList();
        // A code finds one thing, and a pack's claim to it comes first.
        var keys = packs.stream()
                .map(Pack::barcode)
                .filter(Objects::nonNull)
                .map(Barcodes::key)
                .collect(Collectors.toCollection(HashSet::new));
        var barcodes = Stream.concat(
                        base.barcodes().stream(), line.barcodes().stream().filter(isFree))
                .filter(barcode -> keys.add(Barcodes.key(barcode)))
                .limit(ItemInput.MOST_BARCODES)
                .toList();
        if (before == null
                && !line.asksForPrice()
                && line.price() == null
                && job.mapping().cell(line.row(), ImportField.PRICE).isEmpty()) {
            tally.warn(line.row(), Remark.NO_PRICE);
        }
        var group = groups.of(line);
        var taxRate = group.map(named -> Tax.combinedRate(named.taxesAt(Instant.now())))
                .orElse(requireNonNullElse(line.taxRate(), base.taxRate()));
        // Another rate takes an item out of its group.
        var keptGroupId = taxRate.compareTo(base.taxRate()) == 0 ? base.taxGroupId() : null;
        return new ItemInput(
                        sku,
                        line.name(),
                        line.price() != null || line.asksForPrice() ? line.price() : base.price(),
                        taxRate,
                        categoryId != null ? categoryId : base.categoryId(),
                        unitId != null ? unitId : base.unitId(),
                        barcodes,
                        packs,
                        requireNonNullElse(line.tracksLots(), base.tracksLots()),
                        line.archived(),
                        line.family() != null ? line.family() : base.family(),
                        line.minimumAge() != null ? line.minimumAge() : base.minimumAge(),
                        group.map(TaxGroup::id).orElse(keptGroupId))
                .toItem(base.id(), job.branch().money())
                .withPhoto(base.photoId())
                .scheduledAs(base);
    }

    /** An item keeps its SKU unless the row gives another. That of an archived one may since have been given out. */
    private static String skuFor(ItemLine line, @Nullable Item before) {
        if (before == null || isRestored(line, before)) {
            return line.skuOrMade();
        }
        var given = line.sku();
        return given == null || Items.skuKey(given).equals(Items.skuKey(before.sku())) ? before.sku() : given;
    }

    private static boolean isRestored(ItemLine line, Item before) {
        return before.archived() && !line.archived();
    }
}
