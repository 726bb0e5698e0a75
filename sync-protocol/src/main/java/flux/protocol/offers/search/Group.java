package flux.protocol.offers.search;

import flux.protocol.money.Money;
import flux.protocol.offers.Basket;
import flux.protocol.offers.Goods;
import flux.protocol.offers.Offer;
import flux.protocol.offers.OfferTerms;
import flux.protocol.offers.OfferUse;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Deals that overlap, and the units that they compete for. No other deal of the bill can take any of those. */
final class Group {
    private static final int SMALL_UNITS = 20;
    private static final int SMALL_KINDS = 10;
    private static final int STEPS_IF_SMALL = 20_000_000;
    private static final int STEPS_IF_LARGE = 200_000;

    /** Units that no deal can tell apart: they have one price, and fit the same slots. */
    private record Likeness(BigDecimal price, List<Place> places) {}

    private record Place(int deal, int slot) {}

    private record Kind(Likeness likeness, List<Integer> lines) {}

    private final List<Goods> goods;
    private final List<Kind> kinds;
    final List<Deal> deals = new ArrayList<>();

    private Group(Money money, List<Goods> goods, List<Offer> offers, List<Kind> unsorted) {
        this.goods = goods;
        kinds = unsorted.stream()
                .sorted(Comparator.comparing((Kind kind) -> kind.likeness.price).reversed())
                .toList();
        var prices = kinds.stream().map(kind -> kind.likeness.price).toList();
        var fitting = new HashMap<Place, List<Integer>>();
        for (int kind = 0; kind < kinds.size(); kind++) {
            for (var place : kinds.get(kind).likeness.places) {
                fitting.computeIfAbsent(place, unknown -> new ArrayList<>()).add(kind);
            }
        }
        for (int deal :
                fitting.keySet().stream().map(Place::deal).distinct().sorted().toList()) {
            var offer = offers.get(deal);
            var bySlot = IntStream.range(0, offer.terms().dealSlots().size())
                    .mapToObj(slot -> fitting.getOrDefault(new Place(deal, slot), List.of()))
                    .toList();
            deals.add(new Deal(deals.size(), offer, bySlot, prices, money));
        }
    }

    static List<Group> allOf(Money money, Basket basket, List<Goods> goods, List<Offer> offers) {
        var possible = offers.stream()
                .filter(offer -> hasUnitsFor(offer.terms(), goods))
                .toList();
        var lines = new LinkedHashMap<Likeness, List<Integer>>();
        for (int index : Goods.canonicalOrder(goods)) {
            var likeness = new Likeness(Money.plain(basket.unitPriceOf(index)), placesOf(goods.get(index), possible));
            if (!likeness.places.isEmpty()) {
                lines.computeIfAbsent(likeness, unknown -> new ArrayList<>()).add(index);
            }
        }

        // Each deal starts as a group of its own, and a kind of unit joins the groups of all the deals that it fits.
        var groupOf = IntStream.range(0, possible.size()).toArray();
        for (var likeness : lines.keySet()) {
            var joined =
                    likeness.places.stream().map(place -> groupOf[place.deal]).collect(Collectors.toSet());
            int first = Collections.min(joined);
            Arrays.setAll(groupOf, deal -> joined.contains(groupOf[deal]) ? first : groupOf[deal]);
        }
        var groups = new TreeMap<Integer, List<Kind>>();
        lines.forEach((likeness, alike) -> groups.computeIfAbsent(
                        groupOf[likeness.places.get(0).deal], unknown -> new ArrayList<>())
                .add(new Kind(likeness, alike)));
        return groups.values().stream()
                .map(kinds -> new Group(money, goods, possible, kinds))
                .toList();
    }

    /** All of its units, dearest kind first, and all the uses that its deals allow. */
    Supply supply() {
        var units = kinds.stream()
                .mapToInt(kind -> kind.lines.stream()
                        .mapToInt(line -> goods.get(line).units())
                        .sum());
        return new Supply(
                units.toArray(), deals.stream().mapToInt(Deal::maxUses).toArray());
    }

    Plan cheapestPlan() {
        var supply = supply();
        boolean small = kinds.size() <= SMALL_KINDS && supply.unitsLeft() <= SMALL_UNITS;
        var plan =
                ExactSearch.beat(Greedy.plan(this), deals, supply, new Steps(small ? STEPS_IF_SMALL : STEPS_IF_LARGE));
        return plan.proven() ? plan : Polishing.polish(plan, this, new Steps(STEPS_IF_LARGE));
    }

    /** Turns a plan's kinds back into lines. */
    void handOut(Plan plan, BiConsumer<Offer, OfferUse> make) {
        var free = goods.stream().mapToInt(Goods::units).toArray();
        var unspent = kinds.stream().map(kind -> new ArrayDeque<>(kind.lines)).toList();
        plan.times().forEach((way, times) -> {
            for (int left = times; left > 0; ) {
                var use = nextUse(way, left, free, unspent);
                make.accept(way.deal().offer(), use);
                left -= use.times();
            }
        });
    }

    /** Takes the first free units for one use, and repeats it for as long as those same lines last. */
    private OfferUse nextUse(Way way, int mostTimes, int[] free, List<ArrayDeque<Integer>> unspent) {
        var counts = new LinkedHashMap<List<Integer>, Integer>();
        var taken = new HashMap<Integer, Integer>();
        for (var pick : way.picks().stream()
                .sorted(Comparator.comparingInt(Way.Pick::kind))
                .toList()) {
            var lines = unspent.get(pick.kind());
            while (free[lines.getFirst()] == 0) {
                lines.removeFirst();
            }
            int line = lines.stream()
                    .filter(index -> free[index] > taken.getOrDefault(index, 0))
                    .findFirst()
                    .orElseThrow();
            taken.merge(line, 1, Integer::sum);
            counts.merge(List.of(line, pick.slot()), 1, Integer::sum);
        }
        int times = taken.entrySet().stream()
                .map(ofLine -> free[ofLine.getKey()] / ofLine.getValue())
                .reduce(mostTimes, Math::min);
        taken.forEach((line, count) -> free[line] -= count * times);
        var units = counts.entrySet().stream()
                .map(used -> new OfferUse.UsedUnits(
                        used.getKey().get(0) + 1, used.getKey().get(1) + 1, used.getValue()));
        return new OfferUse(way.deal().offer().id(), way.deal().offer().revision(), times, units.toList());
    }

    private static boolean hasUnitsFor(OfferTerms terms, List<Goods> goods) {
        return terms.dealSlots().stream()
                .allMatch(slot -> goods.stream()
                                .filter(line -> terms.takes(slot, line))
                                .mapToInt(Goods::units)
                                .sum()
                        >= slot.count());
    }

    private static List<Place> placesOf(Goods line, List<Offer> offers) {
        var places = new ArrayList<Place>();
        for (int deal = 0; deal < offers.size(); deal++) {
            var terms = offers.get(deal).terms();
            for (int slot = 0; slot < terms.dealSlots().size(); slot++) {
                if (terms.takes(terms.dealSlots().get(slot), line)) {
                    places.add(new Place(deal, slot));
                }
            }
        }
        return places;
    }
}
