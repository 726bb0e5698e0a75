package flux.repricing;

import static java.math.BigDecimal.ONE;

import flux.catalogue.Items;
import flux.platform.db.Transaction;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Item;
import flux.protocol.changes.TaxGroup;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out what an edit does to each selected item of one branch, and writes nothing. */
final class ChangePlan {
    /** {@code before} is the item as it will be when the change starts, and {@code stored} as it is now. */
    record Step(Item stored, Item before, Item after, boolean belowCost) {}

    private record Cost(UUID id, BigDecimal averageCost) {}

    private final Branch branch;
    private final Map<UUID, BigDecimal> costs;
    private final Set<String> takenSkus = new HashSet<>();
    private final Set<String> takenBarcodes = new HashSet<>();
    private final List<Step> steps = new ArrayList<>();
    private final int selected;
    private int withoutPrice;
    private int belowZero;
    private int codeTaken;
    private int onTopOfAnother;
    private int replacedLater;

    ChangePlan(Transaction transaction, Branch branch, List<Item> items, ItemEdit edit, Instant start) {
        this.branch = branch;
        selected = items.size();
        costs = edit.isOfPricesOnly() ? costsOf(transaction, items) : Map.of();
        if (Boolean.FALSE.equals(edit.archived())) {
            findTakenCodes(transaction, items);
        }
        items.forEach(item -> plan(item, edit, start));
    }

    List<Step> steps() {
        return steps;
    }

    ChangeCounts counts() {
        int belowCost = (int) steps.stream().filter(Step::belowCost).count();
        return new ChangeCounts(
                selected, steps.size(), withoutPrice, belowZero, codeTaken, belowCost, onTopOfAnother, replacedLater);
    }

    /** Those that end below cost come first, since they are the ones to look at. */
    List<ChangeOutcome.ChangedItem> sample(int most, Map<UUID, TaxGroup> groups) {
        return steps.stream()
                .sorted(Comparator.comparing(step -> !step.belowCost()))
                .limit(most)
                .map(step -> ChangeOutcome.ChangedItem.of(
                        step, costs.get(step.after().id()), groups))
                .toList();
    }

    private void plan(Item stored, ItemEdit edit, Instant start) {
        var before = stored.asOf(start);
        if (edit.lacksPriceOf(before)) {
            withoutPrice++;
            return;
        }
        if (edit.goesBelowZeroFor(before, branch.money())) {
            belowZero++;
            return;
        }
        var after = edit.appliedTo(before, branch.money());
        Require.price("price", after.price());
        if (before.archived() && !after.archived() && !claimCodes(after)) {
            codeTaken++;
        } else if (!after.equals(before)) {
            steps.add(new Step(stored, before, after, isBelowCost(after, costs.get(after.id()))));
            if (edit.price() != null && edit.price().to() == null && !stored.hasUnitPriceOf(before)) {
                onTopOfAnother++;
            }
            if (edit.price() != null && before.comingPrices().stream().anyMatch(later -> later.price() != null)) {
                replacedLater++;
            }
        }
    }

    /** Cost has no tax in it, so a price that includes tax must cover both. */
    private boolean isBelowCost(Item item, @Nullable BigDecimal cost) {
        if (cost == null) {
            return false;
        }
        var least =
                branch.pricesIncludeTax() ? cost.multiply(ONE.add(item.taxRate().movePointLeft(2))) : cost;
        for (var pack : item.packs()) {
            if (pack.price() != null && pack.price().compareTo(least.multiply(pack.size())) < 0) {
                return true;
            }
        }
        return item.price() != null && item.price().compareTo(least) < 0;
    }

    private static Map<UUID, BigDecimal> costsOf(Transaction transaction, List<Item> items) {
        var sql =
                "select id, average_cost from stock_levels where location_id = :branch and id = any(?) and costed_at is not null";
        return transaction.list(Cost.class, sql, items.stream().map(Item::id).toList()).stream()
                .collect(Collectors.toMap(Cost::id, Cost::averageCost));
    }

    private void findTakenCodes(Transaction transaction, List<Item> items) {
        var restored = items.stream()
                .map(item -> item.changed(fields -> fields.archived = false))
                .toList();
        Items.bySkuKeys(
                        transaction,
                        restored.stream().map(item -> Items.skuKey(item.sku())).toList())
                .forEach(holder -> takenSkus.add(Items.skuKey(holder.sku())));
        Items.holdersOfBarcodes(
                        transaction,
                        restored.stream()
                                .flatMap(item -> item.barcodeKeys().stream())
                                .toList())
                .forEach(holder -> takenBarcodes.add(holder.key()));
    }

    private boolean claimCodes(Item item) {
        var keys = item.barcodeKeys();
        if (new HashSet<>(keys).size() < keys.size()
                || keys.stream().anyMatch(takenBarcodes::contains)
                || !takenSkus.add(Items.skuKey(item.sku()))) {
            return false;
        }
        takenBarcodes.addAll(keys);
        return true;
    }
}
