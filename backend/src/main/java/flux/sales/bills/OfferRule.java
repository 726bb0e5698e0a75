package flux.sales.bills;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.offers.OfferBook;
import flux.offers.StoredOffer;
import flux.protocol.access.Role;
import flux.protocol.changes.Customer;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import flux.protocol.money.Pricing;
import flux.protocol.offers.Basket;
import flux.protocol.offers.Goods;
import flux.protocol.offers.OfferUse;
import flux.protocol.offers.OffersUsed;
import flux.protocol.offers.Saving;
import flux.protocol.offers.search.Cheapest;
import flux.protocol.operations.Bill;
import flux.protocol.operations.BillLine;
import flux.protocol.policy.DiscountPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.pull.Hearing;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the uses that a bill cites, without searching again. A saving that they do not bear out is a discount. */
public final class OfferRule {
    /** {@code savings} are each line's. */
    public record Earned(List<List<Saving>> savings, List<OfferUse> uses, List<StoredOffer> offers) {}

    private final Books books;
    private final Operation<?> operation;
    private final Bill bill;
    private final @Nullable Customer customer;
    private final Findings findings;
    private final List<Goods> goods;
    private final Set<UUID> objectedTo = new HashSet<>();

    OfferRule(Books books, Operation<?> operation, Bill bill, @Nullable Customer customer, Findings findings) {
        this.books = books;
        this.operation = operation;
        this.bill = bill;
        this.customer = customer;
        this.findings = findings;
        goods = bill.lines().stream().map(this::goodsOf).collect(Collectors.toCollection(ArrayList::new));
    }

    Earned judge(List<ListedLine> listed, Pricing.Totals totals) {
        flagWhatWasMissed();
        var used = bill.offers();
        if (used == null && bill.lines().stream().allMatch(line -> line.savings() == null)) {
            return new Earned(Collections.nCopies(goods.size(), List.of()), List.of(), List.of());
        }
        var cited = used == null ? Map.<OfferUse, StoredOffer>of() : standing(used);
        var basket = new Basket(books.money(), goods);
        for (int index = 0; index < listed.size(); index++) {
            basket.leaveOutOfSpend(
                    markupGivenBack(listed.get(index), totals.lines().get(index)));
        }
        var uses = new ArrayList<OfferUse>();
        for (var use : used == null ? List.<OfferUse>of() : inOrder(used.uses(), cited)) {
            if (basket.take(requireNonNull(cited.get(use)).offer(), use)) {
                uses.add(use);
            }
        }
        var savings = IntStream.range(0, goods.size())
                .mapToObj(index -> borneOut(bill.lines().get(index), basket.savingsOf(index)))
                .toList();
        var earned = new Earned(
                savings, uses, uses.stream().map(cited::get).distinct().toList());
        flagPastTheManagersLimit(earned);
        return earned;
    }

    /** A price that is typed up and then discounted down again passes the limits, but nobody has spent it. */
    private BigDecimal markupGivenBack(ListedLine listed, Pricing.LineAmounts amounts) {
        var money = books.money();
        var line = listed.line();
        var gross = line.forPricing().grossIn(money);
        var ordinary = gross.multiply(books.branch().policy().cashierMaxDiscountPercent())
                .movePointLeft(2);
        return line.unitPrice().compareTo(listed.listPrice()) > 0
                        && amounts.discount().compareTo(money.round(ordinary)) > 0
                ? gross.subtract(money.round(line.quantity().multiply(listed.listPrice())))
                        .max(ZERO)
                : ZERO;
    }

    /** The uses whose offers this bill could have. No offer counts in two revisions. */
    private Map<OfferUse, StoredOffer> standing(OffersUsed used) {
        var standing = new OfferStanding(books, operation, used, customer, findings);
        var firstCited = new HashMap<UUID, StoredOffer>();
        var cited = new HashMap<OfferUse, StoredOffer>();
        for (var use : used.uses()) {
            OfferBook.of(books).cited(use).ifPresent(offer -> {
                if (firstCited.putIfAbsent(offer.id(), offer) == null && !standing.allows(offer)) {
                    objectedTo.add(offer.id());
                }
                if (!objectedTo.contains(offer.id())
                        && requireNonNull(firstCited.get(offer.id())).revision() == offer.revision()) {
                    cited.put(use, offer);
                    believeFormerCategories(offer, use);
                }
            });
        }
        return cited;
    }

    private static List<OfferUse> inOrder(List<OfferUse> uses, Map<OfferUse, StoredOffer> cited) {
        return uses.stream()
                .filter(cited::containsKey)
                .sorted(Comparator.comparing(
                        use -> requireNonNull(cited.get(use)).offer().step()))
                .toList();
    }

    /** An item may have left a slot's category without its till having heard. */
    private void believeFormerCategories(StoredOffer offer, OfferUse use) {
        var slots = offer.terms().dealSlots();
        for (var units : use.units()) {
            if (units.line() > goods.size() || units.slot() > slots.size()) {
                continue;
            }
            var slot = slots.get(units.slot() - 1);
            var line = goods.get(units.line() - 1);
            if (!slot.categories().isEmpty()
                    && !slot.holds(line)
                    && !new BillTimes(operation, bill.offers())
                            .hearing(books)
                            .hadHeardOfRow("items", line.line().itemId())) {
                goods.set(
                        units.line() - 1,
                        new Goods(line.line(), slot.categories().get(0), line.weighed()));
                findings.flag(ReasonCode.FORMER_OFFER.with(offer.terms().name()));
            }
        }
    }

    /** Of each saving that the line claims, as much as its uses give. Work from before a restore keeps all of it. */
    private List<Saving> borneOut(BillLine line, List<Saving> given) {
        var claimed = requireNonNullElse(line.savings(), List.<Saving>of());
        if (operation.submission().honoured()) {
            return claimed;
        }
        var left = given.stream().collect(Collectors.toMap(Saving::offerId, Saving::amount));
        var names = given.stream().collect(Collectors.toMap(Saving::offerId, Saving::name));
        var earned = new ArrayList<Saving>();
        for (var claim : claimed) {
            var amount = books.money().exact("savings", claim.amount()).min(left.getOrDefault(claim.offerId(), ZERO));
            left.merge(claim.offerId(), amount, BigDecimal::subtract);
            if (amount.signum() > 0) {
                earned.add(new Saving(claim.offerId(), requireNonNull(names.get(claim.offerId())), amount));
            }
            if (amount.compareTo(claim.amount()) < 0 && objectedTo.add(claim.offerId())) {
                findings.needsReview(ReasonCode.OFFER_NOT_VALID.with(claim.name()));
            }
        }
        return earned;
    }

    /** Each of a manager's offers was within the limit when it was made. They can still add up, and prices move. */
    private void flagPastTheManagersLimit(Earned earned) {
        var limit = DiscountPolicy.limitOf(books.branch().policy(), Role.STORE_MANAGER);
        var managers = earned.offers.stream()
                .filter(offer -> !offer.byOwner())
                .map(StoredOffer::id)
                .collect(Collectors.toSet());
        for (int index = 0; index < goods.size(); index++) {
            var line = goods.get(index).line();
            var saved = Money.sum(
                    earned.savings.get(index), saving -> managers.contains(saving.offerId()) ? saving.amount() : ZERO);
            var aCoinForEachUnit =
                    BigDecimal.valueOf(goods.get(index).units(), books.money().digits());
            if (saved.subtract(aCoinForEachUnit)
                            .movePointRight(2)
                            .compareTo(line.forPricing().grossIn(books.money()).multiply(limit))
                    > 0) {
                var name = CatalogueBook.of(books)
                        .find(line.itemId())
                        .map(Item::name)
                        .orElse(requireNonNullElse(line.name(), "?"));
                findings.flag(ReasonCode.OFFERS_PAST_LIMIT.with(Money.plain(limit), name));
            }
        }
    }

    /** A till that cites offers and has heard of them all has searched, and is not second-guessed. */
    private void flagWhatWasMissed() {
        var time = operation.plausibleTime();
        var used = bill.offers();
        var open = OfferBook.of(books).bearingOn(goods).stream()
                .filter(offer ->
                        !offer.madeAt().isAfter(time) && !OfferBook.of(books).isSpent(offer))
                .filter(offer -> offer.offer()
                        .isOpenTo(
                                time,
                                ZoneId.of(books.branch().timeZone()),
                                customer == null ? null : customer.customerGroup(),
                                used == null ? null : used.coupons()))
                .toList();
        if (open.isEmpty()
                || (used != null
                        && new Hearing(books, operation)
                                .hadHeardOf(open.stream()
                                        .mapToLong(StoredOffer::version)
                                        .max()
                                        .orElseThrow()))) {
            return;
        }
        var possible = Cheapest.guess(
                books.money(), goods, open.stream().map(StoredOffer::offer).toList());
        if (possible.saved().compareTo(Money.sum(bill.lines(), BillLine::saved)) > 0) {
            possible.savings().stream()
                    .flatMap(List::stream)
                    .filter(saving -> used == null
                            || used.uses().stream()
                                    .noneMatch(use -> use.offerId().equals(saving.offerId())))
                    .forEach(saving -> findings.flag(ReasonCode.OFFER_MISSED.with(saving.name())));
        }
    }

    private Goods goodsOf(BillLine line) {
        var catalogue = CatalogueBook.of(books);
        var item = line.unlisted() == null ? catalogue.find(line.itemId()).orElse(null) : null;
        var unit = item == null ? null : catalogue.unitOf(item);
        return new Goods(line, item == null ? null : item.categoryId(), unit != null && unit.fractional());
    }
}
