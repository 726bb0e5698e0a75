package flux.catalogue.copying;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.catalogue.Items;
import flux.catalogue.NamedLists;
import flux.catalogue.TaxGroupRows;
import flux.catalogue.everywhere.ArrivingGroups;
import flux.catalogue.photos.ItemPhotos;
import flux.platform.Ids;
import flux.platform.db.Transaction;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Category;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.changes.Unit;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Copies items, or their prices, from one branch to others. Items are matched by SKU, if they are the same thing. */
@Path("/locations/{locationId}/items/copy")
public class ItemCopyRoutes {
    private static final int MOST_LINES_SHOWN = 500;
    private static final int PHOTOS_AT_ONCE = 50;

    /** With neither {@code itemIds} nor {@code categoryId}, every item is copied. */
    public record CopyInput(
            List<UUID> toLocationIds,
            @Nullable List<UUID> itemIds,
            @Nullable UUID categoryId,
            boolean addMissing,
            boolean updatePrices) {
        public CopyInput {
            Require.that(!toLocationIds.isEmpty(), "toLocationIds", "must name a branch");
            Require.size("toLocationIds", toLocationIds, Limits.OPERATIONS_PER_PUSH);
        }
    }

    public record CopiedItem(
            String sku,
            String name,
            boolean added,
            @Nullable BigDecimal oldPrice,
            @Nullable BigDecimal newPrice) {}

    /** An item that was left alone, because its SKU there is that of something else. */
    public record SkuClash(String sku, String name, String nameThere) {}

    /** {@code items} shows the first 500 of those added or updated. Those in {@code clashes} count as unchanged. */
    public record BranchCopy(
            UUID locationId,
            String name,
            int added,
            int updated,
            int unchanged,
            List<CopiedItem> items,
            List<SkuClash> clashes) {}

    public record CopyAnswer(List<BranchCopy> branches) {}

    private record Source(
            Branch branch,
            List<Item> items,
            Map<UUID, String> categories,
            Map<UUID, Unit> units,
            Map<UUID, TaxGroup> taxGroups) {}

    private record Twins(UUID originalId, UUID copyId) {}

    private record Copied(BranchCopy answer, List<Twins> pictured) {}

    private final Access access;

    ItemCopyRoutes(Access access) {
        this.access = access;
    }

    @POST
    @Needs(value = Capability.COPY_ITEMS, to = "Copy items or their prices to other branches, or preview that")
    public CopyAnswer copy(@RestPath UUID locationId, @RestQuery @Nullable Boolean dryRun, CopyInput input) {
        var source = access.inBranch(locationId, transaction -> read(transaction, input));
        var targets = input.toLocationIds().stream()
                .distinct()
                .map(id -> access.inBranch(id, Branches::current))
                .toList();
        for (var target : targets) {
            Require.that(
                    !target.id().equals(locationId), "toLocationIds", "must not name the branch that is copied from");
            Require.that(
                    target.active()
                            && target.currency().equals(source.branch().currency())
                            && target.pricesIncludeTax() == source.branch().pricesIncludeTax(),
                    "toLocationIds",
                    "names " + target.name()
                            + ", which is deactivated or has prices in another currency or on another tax basis");
        }
        var copies = new ArrayList<BranchCopy>();
        for (var target : targets) {
            var copied = access.inBranch(target.id(), transaction -> {
                if (requireNonNullElse(dryRun, false)) {
                    transaction.abandon();
                }
                return copyInto(transaction, source, input);
            });
            if (!requireNonNullElse(dryRun, false)) {
                copyPhotos(locationId, target.id(), copied.pictured());
            }
            copies.add(copied.answer());
        }
        return new CopyAnswer(copies);
    }

    /** A few at a time, so that neither the memory nor the other branch's lock is held for them all. */
    private void copyPhotos(UUID from, UUID to, List<Twins> pictured) {
        for (int start = 0; start < pictured.size(); start += PHOTOS_AT_ONCE) {
            var some = pictured.subList(start, Math.min(start + PHOTOS_AT_ONCE, pictured.size()));
            var originalIds = some.stream().map(Twins::originalId).toList();
            var photos = access.inBranch(from, transaction -> ItemPhotos.byItemId(transaction, originalIds));
            access.inBranch(
                    to,
                    transaction -> some.stream()
                            .filter(twins -> photos.containsKey(twins.originalId()))
                            .map(twins -> ItemPhotos.set(
                                    transaction,
                                    access.user().person(),
                                    twins.copyId(),
                                    requireNonNull(photos.get(twins.originalId()))))
                            .toList());
        }
    }

    private static Source read(Transaction transaction, CopyInput input) {
        var where = new Where("location_id = :branch and not archived")
                .given("id = any(?)", input.itemIds())
                .given("category_id = ?", input.categoryId());
        var categories = transaction.list(Category.class, "select * from categories where location_id = :branch");
        var units = transaction.list(Unit.class, "select * from units where location_id = :branch");
        return new Source(
                Branches.current(transaction),
                transaction.list(
                        Item.class, "select * from items" + where.sql() + "order by search_text", where.parameters()),
                categories.stream().collect(Collectors.toMap(Category::id, Category::name)),
                units.stream().collect(Collectors.toMap(Unit::id, unit -> unit)),
                TaxGroupRows.byId(transaction));
    }

    private Copied copyInto(Transaction transaction, Source source, CopyInput input) {
        var branch = Branches.lockForChange(transaction);
        var existing =
                Items.bySkuKeys(
                                transaction,
                                source.items().stream()
                                        .map(item -> Items.skuKey(item.sku()))
                                        .toList())
                        .stream()
                        .collect(Collectors.toMap(item -> Items.skuKey(item.sku()), item -> item));
        var edits = new ArrayList<Items.Edit>();
        var missing = new ArrayList<Item>();
        var clashes = new ArrayList<SkuClash>();
        for (var item : source.items()) {
            var there = existing.get(Items.skuKey(item.sku()));
            if (there == null && input.addMissing()) {
                missing.add(item);
            } else if (there != null && !Items.areSurelyTheSame(item, there)) {
                clashes.add(new SkuClash(item.sku(), item.name(), there.name()));
            } else if (there != null && input.updatePrices() && !there.hasPricesOf(there.pricedAs(item))) {
                edits.add(new Items.Edit(there, there.pricedAs(item)));
            }
        }
        int updated = edits.size();
        var owner = access.user().person();
        var groups = new ArrivingGroups(transaction, owner, source.branch(), branch);
        var added = Items.withoutTakenBarcodes(transaction, localised(transaction, source, missing, groups));
        added.forEach(item -> edits.add(new Items.Edit(null, item)));
        var pictured = IntStream.range(0, added.size())
                .filter(index -> missing.get(index).photoId() != null)
                .mapToObj(index ->
                        new Twins(missing.get(index).id(), added.get(index).id()));

        Items.save(transaction, owner, edits);
        var counts = Map.of("added", missing.size(), "updated", updated);
        AuditLog.write(
                transaction,
                AuditLog.entry(owner, "item.copy", null, source.branch().name(), counts));
        var shown = edits.stream()
                .limit(MOST_LINES_SHOWN)
                .map(edit -> new CopiedItem(
                        edit.after().sku(),
                        edit.after().name(),
                        edit.before() == null,
                        edit.before() == null ? null : edit.before().price(),
                        edit.after().price()));
        var answer = new BranchCopy(
                branch.id(),
                branch.name(),
                missing.size(),
                updated,
                source.items().size() - edits.size(),
                shown.toList(),
                clashes);
        return new Copied(answer, pictured.toList());
    }

    /** Copies of these items that refer to this branch's own categories, units and tax groups. */
    private static List<Item> localised(
            Transaction transaction, Source source, List<Item> items, ArrivingGroups groups) {
        var categoryNames = new HashSet<String>();
        var unitKinds = new HashMap<String, Boolean>();
        for (var item : items) {
            Optional.ofNullable(source.categories().get(item.categoryId())).ifPresent(categoryNames::add);
            Optional.ofNullable(source.units().get(item.unitId()))
                    .ifPresent(unit -> unitKinds.put(unit.name(), unit.fractional()));
        }
        var categoryIds = NamedLists.ensureCategories(transaction, categoryNames);
        var unitIds = NamedLists.ensureUnits(transaction, unitKinds);
        return items.stream()
                .map(item -> {
                    var unit = source.units().get(item.unitId());
                    var group = Optional.ofNullable(source.taxGroups().get(item.taxGroupId()))
                            .flatMap(groups::ours);
                    return item.copy(
                                    Ids.next(),
                                    categoryIds.get(source.categories().get(item.categoryId())),
                                    unit == null ? null : unitIds.get(unit.name()))
                            .inGroup(group.map(TaxGroup::id).orElse(null));
                })
                .toList();
    }
}
