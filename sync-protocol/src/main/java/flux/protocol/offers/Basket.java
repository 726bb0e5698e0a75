package flux.protocol.offers;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bill's lines, and what offers have taken off them so far. Uses are made in the order of their {@link Offer.Step}.
 * Whoever looks for the cheapest uses and whoever only checks them work their savings out here.
 */
public final class Basket {
    /** One line. {@code price} is what a deal sees for each of its units. */
    private final class Row {
        final Goods goods;
        final Map<UUID, Saving> savings = new LinkedHashMap<>();
        BigDecimal left;
        BigDecimal price;
        int freeUnits;
        boolean listed;

        Row(Goods goods) {
            this.goods = goods;
            left = goods.line().forPricing().grossIn(money);
            price = goods.isCounted() ? goods.line().unitPrice() : left;
            freeUnits = goods.units();
        }

        void save(Offer offer, BigDecimal share) {
            // Prices finer than a coin can have more shared out to them than their line comes to.
            var amount = share.min(left);
            if (amount.signum() > 0) {
                left = left.subtract(amount);
                savings.merge(
                        offer.id(),
                        new Saving(offer.id(), offer.terms().name(), amount),
                        (before, more) -> new Saving(
                                before.offerId(), before.name(), before.amount().add(amount)));
            }
        }
    }

    private record Unit(Row row, Slot slot) {}

    private final Money money;
    private final Row[] rows;
    private final Map<UUID, BigDecimal> quantities = new HashMap<>();
    private final Map<UUID, Long> usesMade = new HashMap<>();
    private BigDecimal beforeDeals = ZERO;
    private boolean spendOfferTaken;

    public Basket(Money money, List<Goods> goods) {
        this.money = money;
        rows = goods.stream().map(Row::new).toArray(Row[]::new);
        for (var row : rows) {
            beforeDeals = beforeDeals.add(row.left);
            if (row.goods.takesPriceLists()) {
                quantities.merge(row.goods.line().itemId(), row.goods.line().quantity(), BigDecimal::add);
            }
        }
    }

    /** Makes the use, or changes nothing and answers false if the offer does not allow it. */
    public boolean take(Offer offer, OfferUse use) {
        if (use.units().stream().anyMatch(units -> units.line() > rows.length)) {
            return false;
        }
        return switch (offer.step()) {
            case PRICE_LIST -> use.times() == 1 && takePriceList(offer, use);
            case DEAL -> takeDeal(offer, use);
            case SPEND_OFFER -> use.times() == 1 && takeSpendOffer(offer);
        };
    }

    /** This much of the lines does not count towards a spend offer's minimum. */
    public void leaveOutOfSpend(BigDecimal amount) {
        beforeDeals = beforeDeals.subtract(amount);
    }

    public List<Saving> savingsOf(int index) {
        return List.copyOf(rows[index].savings.values());
    }

    /** What the bill comes to with the uses made so far. */
    public BigDecimal left() {
        return Money.sum(List.of(rows), row -> row.left);
    }

    public BigDecimal unitPriceOf(int index) {
        return rows[index].price;
    }

    /** The lowest that this price list has for the line, if that is below its own. */
    public Optional<BigDecimal> priceIn(Offer list, int index) {
        var goods = rows[index].goods;
        var quantity = quantities.getOrDefault(goods.line().itemId(), ZERO);
        return requireNonNull(list.terms().prices()).stream()
                .filter(listed -> listed.itemId().equals(goods.line().itemId()) && goods.takesPriceLists())
                .filter(listed ->
                        listed.fromQuantity() == null || listed.fromQuantity().compareTo(quantity) <= 0)
                .map(OfferTerms.OfferPrice::price)
                .filter(price -> price.compareTo(goods.line().unitPrice()) < 0)
                .min(Comparator.naturalOrder());
    }

    /** The minimum is measured before deals, so that a deal never raises the bill. */
    public BigDecimal savingOfSpendOffer(Offer offer) {
        return beforeDeals.compareTo(offer.terms().minimumSpend()) < 0
                ? ZERO
                : requireNonNull(offer.terms().reward()).savingOn(money, List.of(left()));
    }

    private boolean takePriceList(Offer offer, OfferUse use) {
        var indexes =
                use.units().stream().map(units -> units.line() - 1).distinct().toList();
        if (indexes.stream()
                .anyMatch(index -> rows[index].listed || priceIn(offer, index).isEmpty())) {
            return false;
        }
        for (int index : indexes) {
            var row = rows[index];
            var price = priceIn(offer, index).orElseThrow();
            var saving =
                    row.left.subtract(money.round(row.goods.line().quantity().multiply(price)));
            row.save(offer, saving);
            row.price = row.goods.isCounted() ? price : row.left;
            row.listed = true;
            beforeDeals = beforeDeals.subtract(saving);
        }
        return true;
    }

    private boolean takeDeal(Offer offer, OfferUse use) {
        var terms = offer.terms();
        long uses = usesMade.getOrDefault(offer.id(), 0L) + use.times();
        if (!fillsEachSlot(terms, use)
                || !hasUnitsFor(use)
                || uses > requireNonNullElse(terms.maxUses(), Integer.MAX_VALUE)) {
            return false;
        }
        usesMade.put(offer.id(), uses);
        var units = use.units().stream()
                .flatMap(used -> Collections.nCopies(
                        used.count(),
                        new Unit(rows[used.line() - 1], terms.dealSlots().get(used.slot() - 1)))
                        .stream())
                .toList();
        var rewarded = units.stream()
                .filter(unit -> terms.rewards(unit.slot))
                .map(unit -> unit.row.price)
                .toList();
        var shares = money.share(
                requireNonNull(terms.reward()).savingOn(money, rewarded),
                units.stream().map(unit -> unit.row.price).toList());
        for (int index = 0; index < units.size(); index++) {
            var row = units.get(index).row;
            row.freeUnits -= use.times();
            row.save(offer, shares.get(index).multiply(BigDecimal.valueOf(use.times())));
        }
        return true;
    }

    private boolean fillsEachSlot(OfferTerms terms, OfferUse use) {
        var slots = terms.dealSlots();
        var filled = new int[slots.size()];
        for (var used : use.units()) {
            if (used.slot() > slots.size() || !terms.takes(slots.get(used.slot() - 1), rows[used.line() - 1].goods)) {
                return false;
            }
            filled[used.slot() - 1] += used.count();
        }
        return IntStream.range(0, slots.size())
                .allMatch(slot -> filled[slot] == slots.get(slot).count());
    }

    private boolean hasUnitsFor(OfferUse use) {
        var needed = new HashMap<Row, Long>();
        use.units().forEach(used -> needed.merge(rows[used.line() - 1], (long) used.count() * use.times(), Long::sum));
        return needed.entrySet().stream().allMatch(need -> need.getValue() <= need.getKey().freeUnits);
    }

    /** It is shared among items before their lines, so that splitting a line moves no coin to another tax. */
    private boolean takeSpendOffer(Offer offer) {
        var saving = savingOfSpendOffer(offer);
        if (spendOfferTaken || saving.signum() == 0) {
            return false;
        }
        spendOfferTaken = true;
        var byItem = List.copyOf(Stream.of(rows)
                .collect(Collectors.groupingBy(
                        row -> row.goods.line().itemId().toString(), TreeMap::new, Collectors.toList()))
                .values());
        var itemShares = money.share(
                saving,
                byItem.stream().map(lines -> Money.sum(lines, row -> row.left)).toList());
        for (int item = 0; item < byItem.size(); item++) {
            var lines = byItem.get(item);
            var shares = money.share(
                    itemShares.get(item), lines.stream().map(row -> row.left).toList());
            for (int index = 0; index < lines.size(); index++) {
                lines.get(index).save(offer, shares.get(index));
            }
        }
        return true;
    }
}
