package flux.offers;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.protocol.Require;
import flux.protocol.access.Role;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import flux.protocol.offers.OfferTerms;
import flux.protocol.offers.Slot;
import flux.protocol.policy.DiscountPolicy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses an offer that names what the branch does not have, or that could take more off than its maker may. */
record OfferChecks(Transaction transaction, Branch branch, OfferTerms terms) {
    private static final Money UNROUNDED = new Money(12);

    private record Priced(
            UUID id, @Nullable UUID categoryId, @Nullable BigDecimal price) {}

    /** What an offer takes off goods that would cost {@code worth}. */
    private record Cut(BigDecimal saving, BigDecimal worth) {}

    void require(Role maker) {
        var items = itemsNamed();
        var reward = terms.reward();
        if (reward != null) {
            Require.places("reward.price", reward.price(), branch.currencyDigits());
            Require.places("reward.amount", reward.amount(), branch.currencyDigits());
        }
        var limit = DiscountPolicy.limitOf(branch.policy(), maker);
        if (maker != Role.SUPER_ADMIN
                && deepestCuts(items)
                        .anyMatch(cut -> cut.saving.movePointRight(2).compareTo(cut.worth.multiply(limit)) > 0)) {
            throw new Problem(
                            403,
                            "offer_over_limit",
                            "This offer could take more than "
                                    + Money.plain(limit).toPlainString() + "% off, so only the Owner may make it.")
                    .at(reward == null ? "prices" : "reward");
        }
    }

    private List<Priced> itemsNamed() {
        var itemIds = Offers.itemsIn(terms);
        var categoryIds = Offers.categoriesIn(terms);
        var items = transaction.list(
                Priced.class,
                "select id, category_id, price from items where location_id = :branch and (id = any(?) or (category_id = any(?) and not archived))",
                itemIds,
                categoryIds);
        var categories = transaction.list(
                UUID.class, "select id from categories where location_id = :branch and id = any(?)", categoryIds);
        var field = terms.prices() == null ? "slots" : "prices";
        Require.that(
                items.stream().map(Priced::id).collect(Collectors.toSet()).containsAll(itemIds),
                field,
                "name an item that is not known at this branch");
        Require.that(
                categories.size() == categoryIds.size(), field, "name a category that is not known at this branch");
        return items;
    }

    private Stream<Cut> deepestCuts(List<Priced> items) {
        if (terms.prices() != null) {
            var prices = items.stream()
                    .filter(item -> item.price != null)
                    .collect(Collectors.toMap(Priced::id, Priced::price));
            return terms.prices().stream()
                    .flatMap(listed -> Stream.ofNullable(prices.get(listed.itemId()))
                            .map(price -> new Cut(price.subtract(listed.price()), price)));
        }
        if (terms.minimumSpend() != null) {
            var worth = terms.minimumSpend().max(BigDecimal.valueOf(1, branch.currencyDigits()));
            return Stream.of(new Cut(requireNonNull(terms.reward()).savingOn(UNROUNDED, List.of(worth)), worth));
        }
        var prices = new HashMap<Slot, TreeSet<BigDecimal>>();
        terms.dealSlots().forEach(slot -> prices.put(slot, pricesIn(slot, items)));
        if (requireNonNull(terms.reward()).percent() != null) {
            // Goods that have no price yet may come to cost what the others do, and a percentage cuts as deep at any.
            var known = prices.values().stream().flatMap(TreeSet::stream).toList();
            prices.values().stream()
                    .filter(TreeSet::isEmpty)
                    .forEach(unknown -> unknown.addAll(known.isEmpty() ? List.of(BigDecimal.ONE) : known));
        }
        return prices.values().stream().anyMatch(TreeSet::isEmpty) ? Stream.empty() : deepestUses(prices);
    }

    /** A use takes off most when its reward is on the dearest units and the rest are the cheapest, or when all cost alike. */
    private Stream<Cut> deepestUses(Map<Slot, TreeSet<BigDecimal>> prices) {
        Function<Slot, TreeSet<BigDecimal>> in = slot -> requireNonNull(prices.get(slot));
        var alike = prices.values().stream()
                .flatMap(TreeSet::stream)
                .map(price -> cutOf(slot -> requireNonNullElse(
                        in.apply(slot).ceiling(price), in.apply(slot).last())));
        return Stream.concat(
                Stream.of(cutOf(slot -> terms.rewards(slot)
                        ? in.apply(slot).last()
                        : in.apply(slot).first())),
                alike);
    }

    private Cut cutOf(Function<Slot, BigDecimal> priceIn) {
        var rewarded = new ArrayList<BigDecimal>();
        var worth = ZERO;
        for (var slot : terms.dealSlots()) {
            var price = priceIn.apply(slot);
            rewarded.addAll(Collections.nCopies(terms.rewards(slot) ? slot.count() : 0, price));
            worth = worth.add(price.multiply(BigDecimal.valueOf(slot.count())));
        }
        return new Cut(requireNonNull(terms.reward()).savingOn(UNROUNDED, rewarded), worth);
    }

    private static TreeSet<BigDecimal> pricesIn(Slot slot, List<Priced> items) {
        var itemIds = Set.copyOf(slot.items());
        return items.stream()
                .filter(item -> itemIds.contains(item.id)
                        || (item.categoryId != null && slot.categories().contains(item.categoryId)))
                .flatMap(item -> Stream.ofNullable(item.price))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
