package flux.protocol.offers.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.protocol.money.Money;
import flux.protocol.offers.Offer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A deal within its group, where units are known by the number of their kind, dearest first. */
final class Deal {
    /** Some slots filled. {@code rewarded} is what the units that the reward is on cost. */
    private record Start(List<Way.Pick> picks, BigDecimal rewarded) {}

    private final int number;
    private final Offer offer;
    private final List<List<Integer>> kindsBySlot;
    private final List<BigDecimal> prices;
    private final Money money;

    /** A slot for each unit of a use, those with the least choice first. */
    private final List<Integer> slotsToFill;

    Deal(int number, Offer offer, List<List<Integer>> kindsBySlot, List<BigDecimal> prices, Money money) {
        this.number = number;
        this.offer = offer;
        this.kindsBySlot = kindsBySlot;
        this.prices = prices;
        this.money = money;
        var slots = offer.terms().dealSlots();
        slotsToFill = IntStream.range(0, slots.size())
                .boxed()
                .sorted(Comparator.<Integer, Integer>comparing(
                                slot -> kindsBySlot.get(slot).size())
                        .thenComparing(slot -> !isRewarded(slot)))
                .flatMap(slot -> Collections.nCopies(slots.get(slot).count(), slot).stream())
                .toList();
    }

    int number() {
        return number;
    }

    Offer offer() {
        return offer;
    }

    int maxUses() {
        return requireNonNullElse(offer.terms().maxUses(), Integer.MAX_VALUE);
    }

    /** Whether its limit could stop it before the units run out. */
    boolean isLimitedIn(Supply supply) {
        return supply.uses[number] < supply.unitsLeft() / slotsToFill.size();
    }

    /** The use that has the dearest units in each slot, if it saves anything. */
    Optional<Way> dearestWay(Supply supply) {
        var picks = new ArrayList<Way.Pick>();
        for (int slot : slotsToFill) {
            var dearest = kindsBySlot.get(slot).stream()
                    .filter(kind -> isFree(kind, picks, supply))
                    .findFirst();
            if (dearest.isEmpty()) {
                return Optional.empty();
            }
            picks.add(new Way.Pick(dearest.get(), slot));
        }
        return Optional.of(wayOf(picks)).filter(way -> way.saving() > 0 && supply.uses[number] > 0);
    }

    /** Every set of units that it saves anything on, each in its best slots. They are not all there if the steps run out. */
    List<Way> ways(Supply supply, Steps steps) {
        Collection<Start> starts = supply.uses[number] > 0 ? List.of(new Start(List.of(), BigDecimal.ZERO)) : List.of();
        for (int slot : slotsToFill) {
            var free = kindsBySlot.get(slot).stream()
                    .filter(kind -> supply.units[kind] > 0)
                    .toList();
            if (!steps.take((long) starts.size() * free.size() * Steps.TO_KEEP / 2)) {
                return List.of();
            }
            var byUnits = new LinkedHashMap<List<Integer>, Start>();
            for (var start : starts) {
                for (int kind : free) {
                    if (isFree(kind, start.picks, supply)) {
                        var longer = extended(start, kind, slot);
                        byUnits.merge(
                                longer.picks.stream()
                                        .map(Way.Pick::kind)
                                        .sorted()
                                        .toList(),
                                longer,
                                (one, other) -> other.rewarded.compareTo(one.rewarded) > 0 ? other : one);
                    }
                }
            }
            starts = byUnits.values();
        }
        return starts.stream()
                .map(start -> wayOf(start.picks))
                .filter(way -> way.saving() > 0)
                .toList();
    }

    private Start extended(Start start, int kind, int slot) {
        var picks = new ArrayList<>(start.picks);
        picks.add(new Way.Pick(kind, slot));
        return new Start(picks, isRewarded(slot) ? start.rewarded.add(prices.get(kind)) : start.rewarded);
    }

    private Way wayOf(List<Way.Pick> picks) {
        var rewarded = picks.stream()
                .filter(pick -> isRewarded(pick.slot()))
                .map(pick -> prices.get(pick.kind()))
                .toList();
        var saving = requireNonNull(offer.terms().reward()).savingOn(money, rewarded);
        return new Way(this, picks, saving.movePointRight(money.digits()).longValue());
    }

    private boolean isRewarded(int slot) {
        return offer.terms().rewards(offer.terms().dealSlots().get(slot));
    }

    private static boolean isFree(int kind, List<Way.Pick> picks, Supply supply) {
        return supply.units[kind] > 0
                && picks.stream().filter(pick -> pick.kind() == kind).count() < supply.units[kind];
    }
}
