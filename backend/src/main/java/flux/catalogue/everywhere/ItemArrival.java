package flux.catalogue.everywhere;

import flux.audit.AuditLog;
import flux.catalogue.ItemTax;
import flux.catalogue.Items;
import flux.catalogue.NamedLists;
import flux.catalogue.PriceBasis;
import flux.catalogue.TaxGroupRows;
import flux.platform.Ids;
import flux.platform.NameKey;
import flux.platform.db.Rows;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import flux.protocol.changes.Unit;
import flux.sharing.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one parcel of item changes into one branch. */
final class ItemArrival {
    private record Plan(ItemChange change, @Nullable Item own, Item wanted) {}

    private record Namesake(String name, UUID productId, List<UUID> apartFrom) {}

    private final Visit<ItemChange> visit;
    private final Transaction transaction;
    private final List<ItemChange> changes;
    private final @Nullable PriceBasis basis;
    private final Counterparts counterparts;
    private final ArrivingGroups arrivingGroups;
    private final Map<UUID, TaxGroup> ownGroups;
    private final Map<UUID, Namesake> namesakes = new HashMap<>();

    ItemArrival(Visit<ItemChange> visit, List<ItemChange> changes) {
        this.visit = visit;
        this.transaction = visit.transaction();
        this.changes = changes;
        basis = PriceBasis.between(visit.origin(), visit.branch()).orElse(null);
        arrivingGroups = new ArrivingGroups(visit);
        ownGroups = TaxGroupRows.byId(transaction);
        // An item that is not linked yet is recognised by what it was before the change.
        var theirs = new HashMap<UUID, Item>();
        var apartFrom = new HashMap<UUID, List<UUID>>();
        for (var change : changes) {
            apartFrom.put(change.productId(), change.apartFrom());
            var before = change.before();
            theirs.put(change.productId(), before == null || before.archived() ? change.after() : before);
        }
        counterparts = new Counterparts(transaction, theirs, apartFrom);
        var old = changes.stream().filter(change -> change.before() != null).map(ItemChange::productId);
        theirs.keySet().retainAll(old.collect(Collectors.toSet()));
        counterparts.linkArchived(transaction, theirs);
    }

    void take() {
        var plans = plans();
        var codes = new ItemCodes(
                transaction,
                plans.stream()
                        .filter(plan -> ItemCodes.differ(plan.own(), plan.wanted()))
                        .map(Plan::wanted)
                        .toList());
        var edits = new ArrayList<Items.Edit>();
        for (var plan : plans) {
            codes.claim(plan.own(), plan.wanted(), (code, other) -> visit.couldNot(plan.change(), code, other))
                    .ifPresent(item -> {
                        notePriceLeftBehind(plan, item);
                        if (!item.equals(plan.own())) {
                            edits.add(new Items.Edit(
                                    plan.own(), item, plan.change().productId()));
                        }
                    });
        }
        Items.save(transaction, visit.actor(), edits);
        visit.audit(
                "item",
                edits,
                edit -> AuditLog.change(
                        visit.actor(), "item", edit.after().id(), edit.after().name(), edit.before(), edit.after()));
    }

    private List<Plan> plans() {
        findNamesakes();
        var taken = changes.stream().filter(this::isTaken).toList();
        var categoryIds = NamedLists.ensureCategories(
                transaction,
                naming(taken, ItemField.CATEGORY)
                        .map(ItemChange::category)
                        .filter(Objects::nonNull)
                        .toList());
        var unitIds = NamedLists.ensureUnits(
                transaction,
                naming(taken, ItemField.UNIT)
                        .map(ItemChange::unit)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toMap(Unit::name, Unit::fractional, Boolean::logicalOr)));
        return taken.stream()
                .map(change -> plan(
                        change,
                        categoryIds.get(change.category()),
                        change.unit() == null ? null : unitIds.get(change.unit().name())))
                .toList();
    }

    private Plan plan(ItemChange change, @Nullable UUID categoryId, @Nullable UUID unitId) {
        var row = counterparts.of(change.productId()).orElse(null);
        if (row == null) {
            var group = groupOf(change);
            var fresh = ItemMerge.fresh(change.after(), ItemTax.of(change.after(), group), basis);
            return new Plan(
                    change,
                    null,
                    fresh.copy(Ids.next(), categoryId, unitId).inGroup(group == null ? null : group.id()));
        }
        var own = row.item();
        var merge =
                new ItemMerge(change, own, ownGroups.get(own.taxGroupId()), basis, visit.isEditedSince(row.version()));
        return new Plan(change, own, merge.merged(categoryId, unitId, merge.takesTax() ? groupOf(change) : null));
    }

    private @Nullable TaxGroup groupOf(ItemChange change) {
        var theirs = change.taxGroup();
        var ours = theirs == null ? null : arrivingGroups.ours(theirs).orElse(null);
        if (theirs != null && ours == null) {
            visit.couldNot(change, ArrivingGroups.OTHER_CURRENCY, theirs.name());
        }
        return ours;
    }

    private Stream<ItemChange> naming(List<ItemChange> taken, ItemField field) {
        return taken.stream().filter(change -> change.has(field) || lacks(change));
    }

    private boolean lacks(ItemChange change) {
        return counterparts.of(change.productId()).isEmpty();
    }

    /** An item is not made a second time beside what may be the same thing. One that was merged here stays as it is. */
    private boolean isTaken(ItemChange change) {
        var own = counterparts.of(change.productId());
        if (own.isPresent()) {
            boolean isMerged = own.get().item().mergedInto() != null;
            if (isMerged && !change.fields().isEmpty() && !change.after().archived()) {
                visit.couldNot(change, "item_merged", null);
            }
            return !isMerged;
        }
        if (change.after().archived()) {
            return false;
        }
        var namesake = namesakes.get(change.productId());
        if (namesake != null) {
            visit.askWhetherSame(change, change.productId(), namesake.name(), namesake.productId());
            return false;
        }
        var lookalike = counterparts.lookalikeOf(change.productId());
        lookalike.ifPresent(name -> visit.couldNot(change, "may_be_the_same", name));
        return lookalike.isEmpty();
    }

    /** Only for items that the other branch had before. One that the Owner has just made is meant to be new. */
    private void findNamesakes() {
        var byName = new HashMap<String, List<UUID>>();
        for (var change : changes) {
            if (change.before() != null && lacks(change)) {
                byName.computeIfAbsent(NameKey.of(change.before().name()), none -> new ArrayList<>())
                        .add(change.productId());
            }
        }
        if (byName.isEmpty()) {
            return;
        }
        var sql =
                "select name, product_id, apart_from from items where location_id = :branch and not archived and not linked";
        transaction.stream(
                Rows.mapper(Namesake.class),
                ours -> byName.getOrDefault(NameKey.of(ours.name()), List.of()).stream()
                        .filter(productId -> !ours.apartFrom().contains(productId))
                        .forEach(productId -> namesakes.put(productId, ours)),
                sql);
    }

    /** Once a branch in another currency has the item, its price is its own, and a change elsewhere is no news. */
    private void notePriceLeftBehind(Plan plan, Item item) {
        var change = plan.change();
        if (basis == null && change.after().price() != null && !item.archived() && plan.own() == null) {
            visit.couldNot(change, "other_currency", null);
        }
    }
}
