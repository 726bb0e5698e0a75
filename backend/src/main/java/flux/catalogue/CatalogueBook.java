package flux.catalogue;

import flux.audit.AuditLog;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.Barcodes;
import flux.protocol.Limits;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.changes.Unit;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Lookup;
import flux.sync.Operation;
import flux.sync.pull.TillPulls;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items that a push refers to, and those that transfers bring with them. */
public final class CatalogueBook implements Book {
    private record Adoption(
            Item item,
            @Nullable Unit unit,
            @Nullable TaxGroup taxGroup,
            @Nullable UUID productId,
            Person by) {}

    private record Switched(UUID id, Instant lotsSince) {}

    private final Transaction transaction;
    private final Lookup<UUID, Item> items;
    private final Lookup<UUID, TaxGroup> taxGroups;
    private final Lookup<UUID, Products.Row> products;
    private final Lookup<UUID, Products.Row> byProduct;
    private final Lookup<String, Item> bySku;
    private final Lookup<String, List<Item>> mergedBySku;
    private final Lookup<String, Items.Holder> byBarcode;
    private final Lookup<UUID, Switched> lotsSince;
    private final Lookup<UUID, Unit> units;
    private final Lookup<UUID, List<FormerPrice>> formerPrices;
    private final TillPulls tillPulls;
    private final List<Adoption> adoptions = new ArrayList<>();
    private @Nullable List<BigDecimal> taxRates;

    private CatalogueBook(Books books) {
        transaction = books.transaction();
        items = Lookup.of(ids -> Items.byIds(transaction, ids), Item::id);
        taxGroups = Lookup.of(ids -> TaxGroupRows.all(transaction), TaxGroup::id);
        products = Lookup.of(
                ids -> Products.where(transaction, "id = any(?)", ids),
                row -> row.item().id());
        byProduct = Lookup.of(ids -> Products.where(transaction, "product_id = any(?)", ids), Products.Row::productId);
        bySku = Lookup.of(keys -> Items.bySkuKeys(transaction, keys), item -> Items.skuKey(item.sku()));
        mergedBySku =
                Lookup.grouped(keys -> MergedItems.bySkuKeys(transaction, keys), item -> Items.skuKey(item.sku()));
        byBarcode = Lookup.of(keys -> Items.holdersOfBarcodes(transaction, keys), Items.Holder::key);
        lotsSince = Lookup.of(
                ids -> transaction.list(
                        Switched.class,
                        "select id, lots_since from items where location_id = :branch and id = any(?) and lots_since is not null",
                        ids),
                Switched::id);
        units = Lookup.of(
                ids -> transaction.list(Unit.class, "select * from units where location_id = :branch"), Unit::id);
        formerPrices = Lookup.grouped(
                ids -> transaction.list(
                        FormerPrice.class,
                        "select * from former_prices where location_id = :branch and item_id = any(?)",
                        ids),
                FormerPrice::itemId);
        tillPulls = new TillPulls(transaction);
    }

    public static CatalogueBook of(Books books) {
        return books.book(CatalogueBook.class, CatalogueBook::new);
    }

    public void want(UUID itemId) {
        items.want(itemId);
        formerPrices.want(itemId);
    }

    public void wantProductOf(UUID itemId) {
        products.want(itemId);
    }

    /** An item that this push has brought is not stored yet. */
    public UUID productIdOf(UUID itemId) {
        return products.find(itemId).map(Products.Row::productId).orElse(itemId);
    }

    public void wantLookalikesOf(Item theirs, @Nullable UUID productId) {
        if (productId != null) {
            byProduct.want(productId);
        }
        bySku.want(Items.skuKey(theirs.sku()));
        mergedBySku.want(Items.skuKey(theirs.sku()));
        theirs.barcodeKeys().forEach(byBarcode::want);
    }

    public Optional<Item> find(UUID itemId) {
        return items.find(itemId);
    }

    public Item get(UUID itemId) {
        return items.get(itemId);
    }

    /** The item that this one was merged into, or else itself. */
    public UUID survivorId(UUID itemId) {
        return find(itemId).map(Item::mergedInto).orElse(itemId);
    }

    public Item survivorOf(Item item) {
        return get(survivorId(item.id()));
    }

    /** The item whose prices hold for a line. One that was merged keeps its own for as long as a former price would stand. */
    public Item pricedAs(Item item, Operation<?> operation) {
        return item.mergedInto() != null && !pricesOf(item, operation).wereReplacedLately() ? survivorOf(item) : item;
    }

    public Optional<Item> findByBarcode(String barcode) {
        return byBarcode.find(Barcodes.key(barcode)).flatMap(holder -> find(holder.itemId()));
    }

    /** Whether the branch has, has had, or is about to have this rate. */
    public boolean knowsTaxRate(BigDecimal percent) {
        if (taxRates == null) {
            taxRates = transaction.list(BigDecimal.class, """
                    select percent from tax_rates where location_id = :branch
                    union
                    select old_rate from item_changes where location_id = :branch and tax_rate_id is not null
                    union
                    select (edit ->> 'tax_rate')::numeric from item_changes
                    where location_id = :branch and edit ->> 'tax_rate' is not null
                    """);
        }
        return percent.signum() == 0 || taxRates.stream().anyMatch(rate -> rate.compareTo(percent) == 0);
    }

    public Optional<Item> findBySku(String sku) {
        return bySku.find(Items.skuKey(sku));
    }

    /** This branch's item that is surely the same thing as another branch's. */
    public Optional<Item> findSameAs(Item theirs, @Nullable UUID productId) {
        if (productId == null) {
            return findLookalike(theirs);
        }
        return byProduct
                .find(productId)
                .map(Products.Row::item)
                .filter(ours -> !ours.archived())
                .or(() -> findLookalike(theirs).filter(ours -> !isKeptApart(ours, productId)));
    }

    private boolean isKeptApart(Item ours, UUID productId) {
        return products.find(ours.id())
                .filter(row -> row.apartFrom().contains(productId))
                .isPresent();
    }

    private Optional<Item> findLookalike(Item theirs) {
        return findBySku(theirs.sku())
                .filter(ours -> Items.areSurelyTheSame(ours, theirs))
                .or(() -> theirs.barcodeKeys().stream()
                        .flatMap(key -> byBarcode.find(key).stream())
                        .map(holder -> get(holder.itemId()))
                        .filter(ours -> Items.areSurelyTheSame(ours, theirs))
                        .findFirst())
                .or(() -> mergedBySku.get(Items.skuKey(theirs.sku())).stream()
                        .filter(ours -> Items.areSurelyTheSame(ours, theirs))
                        .map(this::survivorOf)
                        .filter(ours -> !ours.archived())
                        .findFirst());
    }

    /** Whether a device at that time could have had the item from before it tracked batches. */
    public boolean mayNotHaveTrackedLots(UUID itemId, Instant time) {
        return lotsSince
                .find(itemId)
                .filter(switched -> switched.lotsSince().isAfter(time.minus(Limits.LONGEST_OFFLINE)))
                .isPresent();
    }

    public @Nullable Unit unitOf(Item item) {
        return item.unitId() == null ? null : units.get(item.unitId());
    }

    public @Nullable TaxGroup taxGroupOf(Item item) {
        return item.taxGroupId() == null ? null : taxGroups.get(item.taxGroupId());
    }

    public PricesOfTheDay pricesOf(Item item, Operation<?> operation) {
        return new PricesOfTheDay(item, operation, () -> formerPrices.get(item.id()), tillPulls);
    }

    /** Adds an item that came from another branch, with its unit and tax group, unless this push has already. */
    public void adopt(
            Item item, @Nullable Unit unit, @Nullable TaxGroup taxGroup, @Nullable UUID productId, Person by) {
        if (items.find(item.id()).isEmpty()) {
            items.put(item.id(), item);
            bySku.put(Items.skuKey(item.sku()), item);
            // An archived row, or one that the receiver passed over, may have the identity already.
            var identity = productId != null && byProduct.find(productId).isEmpty() ? productId : null;
            if (identity != null) {
                var row = new Products.Row(item, identity, true, List.of(), 0);
                byProduct.put(identity, row);
                products.put(item.id(), row);
            }
            adoptions.add(new Adoption(item, unit, taxGroup, identity, by));
        }
    }

    @Override
    public void write() {
        if (adoptions.isEmpty()) {
            return;
        }
        var wanted = new HashMap<String, Boolean>();
        adoptions.stream()
                .map(Adoption::unit)
                .filter(Objects::nonNull)
                .forEach(unit -> wanted.put(unit.name(), unit.fractional()));
        var unitIds = NamedLists.ensureUnits(transaction, wanted);
        var adopted = adoptions.stream()
                .map(adoption -> adoption.item()
                        .copy(
                                adoption.item().id(),
                                null,
                                adoption.unit() == null
                                        ? null
                                        : unitIds.get(adoption.unit().name()))
                        .inGroup(
                                adoption.taxGroup() == null
                                        ? null
                                        : TaxGroupRows.ensure(transaction, adoption.by(), adoption.taxGroup())
                                                .id()))
                .toList();
        var by = adoptions.get(0).by();
        var saved = Items.withoutTakenBarcodes(transaction, adopted);
        Items.save(
                transaction,
                by,
                IntStream.range(0, saved.size())
                        .mapToObj(index -> new Items.Edit(
                                null, saved.get(index), adoptions.get(index).productId()))
                        .toList());
        AuditLog.write(
                transaction,
                saved.stream()
                        .map(item -> AuditLog.change(by, "item", item.id(), item.name(), null, item))
                        .toList());
    }
}
