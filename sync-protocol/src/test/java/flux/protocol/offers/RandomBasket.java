package flux.protocol.offers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/** Items at random prices and rates, under deals that overlap. It also works out their best saving the slow, plain way. */
final class RandomBasket {
    private static final String ITEMS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    final List<Goods> goods = new ArrayList<>();
    final List<Offer> offers = new ArrayList<>();
    private final Map<String, Long> known = new HashMap<>();

    RandomBasket(Random random, int items, int units, int deals) {
        var counts = new int[items];
        Arrays.fill(counts, 1);
        IntStream.range(items, units).forEach(unit -> counts[random.nextInt(items)]++);
        for (int item = 0; item < items; item++) {
            var price = random.nextInt(4) == 0
                    ? "3.00"
                    : BigDecimal.valueOf(50 + random.nextInt(900), 2).toString();
            goods.add(Baskets.goods(
                    ITEMS.substring(item, item + 1),
                    String.valueOf(counts[item]),
                    price,
                    List.of("0", "5", "20").get(random.nextInt(3))));
        }
        IntStream.range(0, deals).forEach(deal -> offers.add(deal(random)));
    }

    private Offer deal(Random random) {
        int slots = 1 + random.nextInt(3);
        var filled = IntStream.range(0, slots)
                .mapToObj(slot -> {
                    var ids = goods.stream()
                            .map(line -> line.line().itemId())
                            .filter(id -> random.nextInt(10) < 7)
                            .toList();
                    return new Slot(
                            ids.isEmpty() ? List.of(Baskets.idOf("A")) : ids,
                            null,
                            1 + random.nextInt(slots == 1 ? 4 : 4 - slots),
                            slot > 0 && random.nextInt(3) == 0);
                })
                .toList();
        int size = filled.stream().mapToInt(Slot::count).sum();
        var reward =
                switch (random.nextInt(4)) {
                    case 0 ->
                        Baskets.forPrice(BigDecimal.valueOf(size * (200L + random.nextInt(300)), 2)
                                .toString());
                    case 1 ->
                        Baskets.amountOff(BigDecimal.valueOf(size * (30L + random.nextInt(150)), 2)
                                .toString());
                    case 2 -> Baskets.percentOff(10 + random.nextInt(25), null);
                    default -> Baskets.percentOff(size == 1 ? 15 : 100, 1);
                };
        return Baskets.offer(filled, null, reward, random.nextInt(4) == 0 ? 1 + random.nextInt(3) : null);
    }

    /** In cents, by trying every use in every order. */
    long bestSaving() {
        var uses = offers.stream()
                .mapToInt(offer -> Objects.requireNonNullElse(offer.terms().maxUses(), -1));
        return best(
                goods.stream()
                        .mapToInt(line -> line.line().quantity().intValue())
                        .toArray(),
                uses.toArray());
    }

    private long best(int[] units, int[] uses) {
        var state = Arrays.toString(units) + Arrays.toString(uses);
        if (!known.containsKey(state)) {
            long most = 0;
            for (int deal = 0; deal < uses.length; deal++) {
                if (uses[deal] != 0) {
                    var after = uses.clone();
                    after[deal] -= uses[deal] > 0 ? 1 : 0;
                    most = Math.max(most, fill(offers.get(deal).terms(), new ArrayList<>(), units, after));
                }
            }
            known.put(state, most);
        }
        return known.get(state);
    }

    private long fill(OfferTerms terms, List<Long> cents, int[] units, int[] uses) {
        var places = terms.slots().stream()
                .flatMap(slot -> Collections.nCopies(slot.count(), slot).stream())
                .toList();
        if (cents.size() == places.size()) {
            return saving(terms.reward(), places, cents) + best(units, uses);
        }
        long most = 0;
        for (int item = 0; item < units.length; item++) {
            var line = goods.get(item).line();
            if (units[item] > 0 && places.get(cents.size()).itemIds().contains(line.itemId())) {
                units[item]--;
                cents.add(line.unitPrice().unscaledValue().longValue());
                most = Math.max(most, fill(terms, cents, units, uses));
                cents.remove(cents.size() - 1);
                units[item]++;
            }
        }
        return most;
    }

    private static long saving(Reward reward, List<Slot> places, List<Long> cents) {
        boolean marked = places.stream().anyMatch(Slot::rewarded);
        long worth = reward.cheapest() != null
                ? Collections.min(cents)
                : IntStream.range(0, cents.size())
                        .filter(unit -> !marked || places.get(unit).rewarded())
                        .mapToLong(cents::get)
                        .sum();
        if (reward.percent() != null) {
            return (worth * reward.percent().longValue() + 50) / 100;
        }
        return reward.price() != null
                ? Math.max(0, worth - reward.price().unscaledValue().longValue())
                : Math.min(worth, reward.amount().unscaledValue().longValue());
    }
}
