package flux.inventory.ledger;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.inventory.movements.Entry;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.Values;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules of cost: works out what each of an item's entries is worth, taking them in the order that they happened. */
final class Valuation {
    /** What an entry's booked value lacks. */
    record Difference(Entry entry, BigDecimal amount) {}

    /** What an entry comes to. For one that took units out, also what of them is still out, and what is still short. */
    private static final class Worth {
        BigDecimal value = ZERO;
        BigDecimal unitsOut = ZERO;
        BigDecimal valueOut = ZERO;
        BigDecimal unitsShort = ZERO;

        void took(BigDecimal units, BigDecimal cost) {
            value = value.subtract(cost);
            unitsOut = unitsOut.add(units);
            valueOut = valueOut.add(cost);
        }
    }

    private final List<Entry> entries;
    private final SupplierCharges charges;
    private final IdentityHashMap<Entry, Worth> worths = new IdentityHashMap<>();
    private final Map<Entry.Key, Entry> revaluations = new LinkedHashMap<>();
    private final Map<Entry.Line, Entry> sources = new HashMap<>();
    private final Set<Entry.Line> named;
    private final Set<Entry.Line> reversed;
    private final Deque<Worth> shortfalls = new ArrayDeque<>();
    private final boolean isCosted;

    private BigDecimal onHand;
    private BigDecimal shelfValue;
    private BigDecimal average;

    /** A moment with no shortfall. With nothing on hand, the first cost is the average until its own time. */
    record Start(
            BigDecimal onHand, BigDecimal value, @Nullable BigDecimal firstCost) {}

    Valuation(Start start, List<Entry> entries, SupplierCharges charges) {
        this.entries = entries;
        this.charges = charges;
        onHand = start.onHand();
        shelfValue = start.value();
        isCosted = start.firstCost() != null;
        named = entries.stream().map(Entry::source).collect(Collectors.toSet());
        reversed = reversedAmong(entries);
        average =
                onHand.signum() > 0 ? Values.perUnit(shelfValue, onHand) : requireNonNullElse(start.firstCost(), ZERO);

        entries.stream()
                .filter(entry -> entry.kind() == MovementKind.REVALUATION)
                .forEach(entry -> revaluations.put(Entry.Key.of(entry.first()), entry));
        entries.forEach(this::value);
        shortfalls.forEach(open -> open.took(open.unitsShort, Values.of(open.unitsShort, average)));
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

    private void value(Entry entry) {
        var units = entry.quantity();
        // With no first cost, a transfer can only be bringing back one that has since been reversed.
        var stated = entry.stated() == null || (!isCosted && entry.kind() == MovementKind.TRANSFER_IN)
                ? null
                : entry.stated().amount();
        if (units.signum() == 0) {
            if (stated != null) {
                setCost(entry, stated);
            }
            return;
        }
        if (named.contains(entry.asSource())) {
            sources.put(entry.asSource(), entry);
        }
        switch (entry.kind()) {
            case VOID, RETURN, TRANSFER_CANCEL -> comeBack(entry);
            case GRN_REVERSAL -> reverse(entry);
            case SUPPLIER_RETURN -> {
                var charge = charges.of(entry);
                sendBack(entry, charge.value().add(atAverage(charge.unitsNotSupplied())));
            }
            default -> {
                if (units.signum() < 0) {
                    leave(worth(entry), units.negate());
                } else {
                    worth(entry).value = stated != null ? stated : atAverage(units);
                    if (!reversed.contains(entry.asSource())) {
                        arrive(units, worth(entry).value);
                    }
                }
            }
        }
    }

    private void leave(Worth taker, BigDecimal units) {
        var there = units.min(onHand.max(ZERO));
        var cost = atAverage(there);
        taker.took(there, cost);
        shelfValue = shelfValue.subtract(cost);
        onHand = onHand.subtract(units);
        if (there.compareTo(units) < 0) {
            taker.unitsShort = units.subtract(there);
            shortfalls.add(taker);
        }
    }

    /** Settles the oldest shortfalls first, and shelves the rest. */
    private void arrive(BigDecimal units, BigDecimal value) {
        var unitsLeft = units;
        var valueLeft = value;
        while (unitsLeft.signum() > 0 && !shortfalls.isEmpty()) {
            var taker = shortfalls.element();
            var settled = unitsLeft.min(taker.unitsShort);
            var cost = Values.partOf(valueLeft, settled, unitsLeft);
            taker.took(settled, cost);
            taker.unitsShort = taker.unitsShort.subtract(settled);
            unitsLeft = unitsLeft.subtract(settled);
            valueLeft = valueLeft.subtract(cost);
            if (taker.unitsShort.signum() == 0) {
                shortfalls.remove();
            }
        }
        onHand = onHand.add(units);
        shelfValue = shelfValue.add(valueLeft);
        average = onHand.signum() > 0 ? Values.perUnit(shelfValue, onHand) : Values.perUnit(value, units);
    }

    private void comeBack(Entry entry) {
        var source = sources.get(entry.source());
        if (source == null) {
            // Either it came back with no receipt, or it left before these entries begin and its cost has not changed.
            worth(entry).value = entry.first().sourceId() == null ? atAverage(entry.quantity()) : entry.value();
            arrive(entry.quantity(), worth(entry).value);
            return;
        }
        var taker = worth(source);
        var neverThere = entry.quantity().min(taker.unitsShort);
        var guessed = Values.of(neverThere, average);
        taker.unitsShort = taker.unitsShort.subtract(neverThere);
        taker.value = taker.value.subtract(guessed);
        onHand = onHand.add(neverThere);
        worth(entry).value = guessed;

        var units = entry.quantity().subtract(neverThere);
        if (units.signum() > 0) {
            var cost = taker.unitsOut.signum() > 0
                    ? Values.partOf(taker.valueOut, units, taker.unitsOut)
                    : atAverage(units);
            taker.unitsOut = taker.unitsOut.subtract(units);
            taker.valueOut = taker.valueOut.subtract(cost);
            worth(entry).value = guessed.add(cost);
            arrive(units, cost);
        }
    }

    /** A reversed receipt never reached the shelf. Only version 1.0.0 dated a reversal apart from its receipt. */
    private void reverse(Entry entry) {
        var receipt = sources.get(entry.source());
        if (receipt == null) {
            sendBack(entry, entry.value().negate());
        } else {
            worth(entry).value = worth(receipt).value.negate();
        }
    }

    private void sendBack(Entry entry, BigDecimal credit) {
        var units = entry.quantity().negate();
        var blank = entry.revaluation();
        var gap = worth(revaluations.computeIfAbsent(Entry.Key.of(blank.first()), key -> blank));
        worth(entry).value = credit.negate();
        gap.value = credit;
        if (onHand.compareTo(units) <= 0) {
            leave(gap, units);
            return;
        }
        var taken = credit.min(shelfValue);
        gap.took(units, taken);
        onHand = onHand.subtract(units);
        shelfValue = shelfValue.subtract(taken);
        average = Values.perUnit(shelfValue, onHand);
    }

    private void setCost(Entry entry, BigDecimal unitCost) {
        var value = Values.of(onHand.max(ZERO), unitCost);
        worth(entry).value = value.subtract(shelfValue);
        shelfValue = value;
        average = unitCost;
    }

    /** The last unit out takes whatever value is left. */
    private BigDecimal atAverage(BigDecimal units) {
        return onHand.signum() > 0 ? Values.partOf(shelfValue, units, onHand) : Values.of(units, average);
    }

    private Worth worth(Entry entry) {
        return worths.computeIfAbsent(entry, unvalued -> new Worth());
    }
}
