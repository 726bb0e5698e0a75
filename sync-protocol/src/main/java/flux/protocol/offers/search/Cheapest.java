package flux.protocol.offers.search;

import flux.protocol.money.Money;
import flux.protocol.offers.Basket;
import flux.protocol.offers.Goods;
import flux.protocol.offers.Offer;
import flux.protocol.offers.OfferUse;
import flux.protocol.offers.Saving;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The uses of offers that leave a bill at its lowest, and each line's savings under them.
 *
 * @param proven whether no other uses save more. If not, the search ran out of steps, and these are the best that it found.
 */
public record Cheapest(List<OfferUse> uses, List<List<Saving>> savings, boolean proven) {

    /** {@code offers} are those that are open to this bill. */
    public static Cheapest find(Money money, List<Goods> goods, List<Offer> offers) {
        return find(money, goods, offers, Group::cheapestPlan);
    }

    /** Without the search. It saves something whenever the offers plainly apply, but perhaps not the most. */
    public static Cheapest guess(Money money, List<Goods> goods, List<Offer> offers) {
        return find(money, goods, offers, Greedy::plan);
    }

    public BigDecimal saved() {
        return Money.sum(savings, ofLine -> Money.sum(ofLine, Saving::amount));
    }

    private static Cheapest find(Money money, List<Goods> goods, List<Offer> offers, Function<Group, Plan> planner) {
        var basket = new Basket(money, goods);
        var uses = new ArrayList<OfferUse>();
        BiConsumer<Offer, OfferUse> make = (offer, use) -> {
            if (!basket.take(offer, use)) {
                throw new IllegalStateException(
                        "The search made a use that " + offer.terms().name() + " does not allow");
            }
            uses.add(use);
        };

        usePriceLists(basket, goods, ofStep(offers, Offer.Step.PRICE_LIST), make);
        boolean proven = true;
        for (var group : Group.allOf(money, basket, goods, ofStep(offers, Offer.Step.DEAL))) {
            var plan = planner.apply(group);
            proven &= plan.proven();
            group.handOut(plan, make);
        }
        ofStep(offers, Offer.Step.SPEND_OFFER).stream()
                .max(Comparator.comparing(basket::savingOfSpendOffer))
                .filter(best -> basket.savingOfSpendOffer(best).signum() > 0)
                .ifPresent(best -> make.accept(best, new OfferUse(best.id(), best.revision(), 1, List.of())));
        return new Cheapest(
                uses,
                IntStream.range(0, goods.size()).mapToObj(basket::savingsOf).toList(),
                proven);
    }

    private static void usePriceLists(
            Basket basket, List<Goods> goods, List<Offer> lists, BiConsumer<Offer, OfferUse> make) {
        var lines = new LinkedHashMap<Offer, List<OfferUse.UsedUnits>>();
        for (int index : Goods.canonicalOrder(goods)) {
            lists.stream()
                    .filter(list -> basket.priceIn(list, index).isPresent())
                    .min(Comparator.comparing(
                            list -> basket.priceIn(list, index).orElseThrow()))
                    .ifPresent(lowest -> lines.computeIfAbsent(lowest, list -> new ArrayList<>())
                            .add(new OfferUse.UsedUnits(index + 1, 1, 1)));
        }
        lines.forEach((list, priced) -> make.accept(list, new OfferUse(list.id(), list.revision(), 1, priced)));
    }

    /** In the order of their ids, so that ties do not depend on how they were listed. */
    private static List<Offer> ofStep(List<Offer> offers, Offer.Step step) {
        return offers.stream()
                .filter(offer -> offer.step() == step)
                .sorted(Comparator.comparing(offer -> offer.id().toString()))
                .toList();
    }
}
