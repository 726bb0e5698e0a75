package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.inventory.movements.Entry;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of cost: works out what each of an item's entries is worth, taking them in the order that they happened. */
final class Valuation {
    /** What an entry's booked value lacks. */
    record Difference(Entry entry, BigDecimal amount) {}

    private final List<Entry> entries;
    private final SupplierCharges charges;
    private final IdentityHashMap<Entry, Worth> worths = new IdentityHashMap<>();
    private final Map<Entry.Key, Entry> revaluations = new LinkedHashMap<>();
    private final Map<Entry.Line, Entry> sources = new HashMap<>();
    private final Set<Entry.Line> named;
    private final Set<Entry.Line> reversed;
    private final UUID branchId;
    private boolean isCosted = true;
    private BigDecimal average = ZERO;

    Valuation(UUID branchId, List<Entry> entries, SupplierCharges charges) {
        this.branchId = branchId;
        this.entries = entries;
        this.charges = charges;
        named = entries.stream().map(Entry::source).collect(Collectors.toSet());
        reversed = reversedAmong(entries);
        entries.stream()
                .filter(entry -> entry.kind() == MovementKind.REVALUATION)
                .forEach(entry -> revaluations.put(Entry.Key.of(entry.first()), entry));
    }

    /** For entries that follow a moment when the cost was known, and come after any merge. */
    void runFrom(Pool start) {
        entries.forEach(entry -> value(start, entry));
        close(start);
    }

    /** For all the entries that there are. */
    void runFromTheBeginning(Lineage lineage) {
        isCosted = firstCosted(entries).isPresent();
        close(poolAfter(lineage, entries, ZERO));
    }

    /** A cost that this branch itself taught the sender would only prove itself. */
    Optional<Entry> firstCosted(List<Entry> among) {
        return among.stream()
                .filter(entry -> entry.stated() != null && !entry.stated().via().contains(branchId))
                .filter(entry -> !reversed.contains(entry.asSource()))
                .findFirst();
    }

    static Set<Entry.Line> reversedAmong(List<Entry> entries) {
        return entries.stream().filter(Entry::reverses).map(Entry::source).collect(Collectors.toSet());
    }

    BigDecimal average() {
        return average;
    }

    List<Difference> differences() {
        var all = new ArrayList<>(entries);
        all.removeIf(entry -> entry.kind() == MovementKind.REVALUATION);
        all.addAll(revaluations.values());
        return all.stream()
                .map(entry -> new Difference(entry, worth(entry).value.subtract(entry.value())))
                .filter(difference -> difference.amount().signum() != 0)
                .toList();
    }

    /** @param otherCost stands in for a first cost, if these entries have none */
    private Pool poolAfter(Lineage lineage, List<Entry> history, BigDecimal otherCost) {
        var merged = history.stream()
                .collect(Collectors.partitioningBy(entry -> lineage.isWhole(lineage.itemId(), entry.time())));
        var since = requireNonNull(merged.get(true));
        var cost = firstCosted(since).map(Entry::statedUnitCost).orElse(otherCost);
        var pool = lineage.isMerged()
                ? poolAtMerge(lineage, requireNonNull(merged.get(false)), cost)
                : new Pool(ZERO, ZERO, cost);
        since.forEach(entry -> value(pool, entry));
        return pool;
    }

    /** Until they were merged, each item had its own average. One that had no cost takes the other's. */
    private Pool poolAtMerge(Lineage lineage, List<Entry> before, BigDecimal otherCost) {
        var merge = lineage.lastMerge();
        var sides = Stream.of(merge.intoId(), merge.itemId())
                .map(lineage::side)
                .sorted(Comparator.comparing(
                        side -> firstCosted(entriesOf(side, before)).isEmpty()))
                .toList();
        var pool = poolAfter(sides.get(0), entriesOf(sides.get(0), before), otherCost);
        pool.absorb(poolAfter(sides.get(1), entriesOf(sides.get(1), before), pool.average()));
        return pool;
    }

    private static List<Entry> entriesOf(Lineage side, List<Entry> among) {
        var itemIds = side.itemIds();
        return among.stream().filter(entry -> itemIds.contains(entry.itemId())).toList();
    }

    private void close(Pool pool) {
        pool.close();
        average = pool.average();
    }

    private void value(Pool pool, Entry entry) {
        var units = entry.quantity();
        // With no first cost, a transfer can only be bringing back one that has since been reversed.
        var stated = entry.stated() == null || (!isCosted && entry.kind() == MovementKind.TRANSFER_IN)
                ? null
                : entry.stated().amount();
        if (units.signum() == 0) {
            if (stated != null) {
                worth(entry).value = pool.setCost(stated);
            }
            return;
        }
        if (named.contains(entry.asSource())) {
            sources.put(entry.asSource(), entry);
        }
        switch (entry.kind()) {
            case VOID, RETURN, TRANSFER_CANCEL -> comeBack(pool, entry);
            case GRN_REVERSAL -> reverse(pool, entry);
            case SUPPLIER_RETURN -> {
                var charge = charges.of(entry);
                sendBack(pool, entry, charge.value().add(pool.atAverage(charge.unitsNotSupplied())));
            }
            default -> {
                if (units.signum() < 0) {
                    pool.leave(worth(entry), units.negate());
                } else {
                    worth(entry).value = stated != null ? stated : pool.atAverage(units);
                    if (!reversed.contains(entry.asSource())) {
                        pool.arrive(units, worth(entry).value);
                    }
                }
            }
        }
    }

    private void comeBack(Pool pool, Entry entry) {
        var source = sources.get(entry.source());
        if (source == null) {
            // Either it came back with no receipt, or it left before these entries begin and its cost has not changed.
            worth(entry).value = entry.first().sourceId() == null ? pool.atAverage(entry.quantity()) : entry.value();
            pool.arrive(entry.quantity(), worth(entry).value);
            return;
        }
        var taker = worth(source);
        var neverThere = entry.quantity().min(taker.unitsShort);
        var guessed = pool.forgive(taker, neverThere);
        worth(entry).value = guessed;

        var units = entry.quantity().subtract(neverThere);
        if (units.signum() > 0) {
            var cost = taker.unitsOut.signum() > 0
                    ? Values.partOf(taker.valueOut, units, taker.unitsOut)
                    : pool.atAverage(units);
            taker.unitsOut = taker.unitsOut.subtract(units);
            taker.valueOut = taker.valueOut.subtract(cost);
            worth(entry).value = guessed.add(cost);
            pool.arrive(units, cost);
        }
    }

    /** A reversed receipt never reached the shelf. Only version 1.0.0 dated a reversal apart from its receipt. */
    private void reverse(Pool pool, Entry entry) {
        var receipt = sources.get(entry.source());
        if (receipt == null) {
            sendBack(pool, entry, entry.value().negate());
        } else {
            worth(entry).value = worth(receipt).value.negate();
        }
    }

    private void sendBack(Pool pool, Entry entry, BigDecimal credit) {
        var blank = entry.revaluation();
        var gap = worth(revaluations.computeIfAbsent(Entry.Key.of(blank.first()), key -> blank));
        worth(entry).value = credit.negate();
        gap.value = credit;
        pool.sendBack(gap, entry.quantity().negate(), credit);
    }

    private Worth worth(Entry entry) {
        return worths.computeIfAbsent(entry, unvalued -> new Worth(entry.time()));
    }
}
