package flux.sales.bills;

import flux.catalogue.CatalogueBook;
import flux.catalogue.PricesOfTheDay;
import flux.protocol.access.Role;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.operations.BillLine;
import flux.protocol.policy.DiscountPolicy;
import flux.protocol.policy.Policy;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the price and the tax rate that a line is held to: the item's own, or one that the till could still have had. */
final class PriceRule {
    private final Policy policy;
    private final CatalogueBook catalogue;
    private final Operation<?> operation;
    private final Findings findings;

    PriceRule(Books books, Operation<?> operation, Findings findings) {
        this.policy = books.branch().policy();
        this.catalogue = CatalogueBook.of(books);
        this.operation = operation;
        this.findings = findings;
    }

    ListedLine judge(BillLine line, Item item) {
        var prices = catalogue.pricesOf(item, operation);
        var inForce = prices.heardEarly()
                .or(() -> prices.sinceSwitched().filter(today -> isNoCheaper(line, today, prices.inForce())))
                .filter(today -> isListedAs(line, today))
                .orElseGet(prices::inForce);
        if (line.packSize() != null && !isPackOf(inForce, prices, line.packSize())) {
            findings.needsReview(ReasonCode.UNKNOWN_LIST_PRICE.with(item.name(), line.listPrice()));
        }
        var taxRate = taxRateOf(line, inForce, prices);
        var listed = new ListedLine(line, listPriceOf(line, inForce, prices), taxRate);
        if (!listed.isTrueToLabel()) {
            findings.needsReview(ReasonCode.LABEL_MISMATCH.with(item.name()));
        }
        // Only the till's own word dates a sale, so a great saving by that date is worth a look.
        prices.sinceSwitched()
                .map(today -> priceOf(line, today))
                .filter(today -> isFarBelow(listed.listPrice(), today))
                .ifPresent(today -> findings.flag(ReasonCode.FORMER_PRICE.with(item.name())));
        if (item.mergedInto() != null) {
            flagWhatTheMergeChanged(listed, item, catalogue.survivorOf(item).asOf(operation.plausibleTime()));
        }
        return listed;
    }

    /** A device whose clock is slow may charge today's price under an earlier time. No limit is passed if that is dearer. */
    private static boolean isNoCheaper(BillLine line, Item today, Item then) {
        var was = priceOf(line, then);
        return (was == null || line.listPrice().compareTo(was) >= 0)
                && today.taxRate().compareTo(then.taxRate()) >= 0;
    }

    private void flagWhatTheMergeChanged(ListedLine listed, Item item, Item survivor) {
        var present =
                Pack.listPrice(survivor.price(), survivor.packs(), listed.line().packSize());
        if (present != null && present.compareTo(listed.listPrice()) != 0) {
            findings.flag(ReasonCode.FORMER_PRICE.with(item.name()));
        }
        if (survivor.taxRate().compareTo(listed.taxRate()) != 0) {
            findings.flag(ReasonCode.FORMER_TAX_RATE.with(item.name()));
        }
    }

    private static boolean isListedAs(BillLine line, Item item) {
        var price = priceOf(line, item);
        return price != null && price.compareTo(line.listPrice()) == 0 && isTaxedAs(line, item);
    }

    private static boolean isTaxedAs(BillLine line, Item item) {
        return item.taxRate().compareTo(line.taxRate()) == 0;
    }

    private static @Nullable BigDecimal priceOf(BillLine line, Item item) {
        return Pack.listPrice(item.price(), item.packs(), line.packSize());
    }

    private static boolean isPackOf(Item item, PricesOfTheDay prices, BigDecimal size) {
        Predicate<Pack> ofThatSize = pack -> pack.size().compareTo(size) == 0;
        return item.packs().stream().anyMatch(ofThatSize)
                || prices.former().stream()
                        .flatMap(former -> former.packs().stream())
                        .anyMatch(ofThatSize);
    }

    private BigDecimal listPriceOf(BillLine line, Item item, PricesOfTheDay prices) {
        var present = priceOf(line, item);
        if (present == null) {
            return line.unitPrice();
        }
        if (present.compareTo(line.listPrice()) == 0) {
            return present;
        }
        var former = formerPriceOf(line, prices);
        if (former == null) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.UNKNOWN_LIST_PRICE.with(item.name(), line.listPrice()));
            return present;
        }
        findings.flag(ReasonCode.FORMER_PRICE.with(item.name()));
        if (isFarBelow(former, present) && operation.actor().role() != Role.SUPER_ADMIN) {
            findings.needsReview(ReasonCode.FORMER_PRICE_TOO_LOW.with(item.name(), former));
        }
        return former;
    }

    private boolean isFarBelow(BigDecimal former, BigDecimal present) {
        var asADiscount = new DiscountPolicy.Line(BigDecimal.ONE, present, former, null);
        return DiscountPolicy.needs(policy, List.of(asADiscount), null) == Role.SUPER_ADMIN;
    }

    /** While the item had no price, the one that was typed was its price. */
    private static @Nullable BigDecimal formerPriceOf(BillLine line, PricesOfTheDay prices) {
        boolean hadNoPrice = false;
        for (var former : prices.former()) {
            var price = priceOf(line, former);
            if (price != null && price.compareTo(line.listPrice()) == 0) {
                return price;
            }
            hadNoPrice |= price == null;
        }
        return hadNoPrice ? line.unitPrice() : null;
    }

    private BigDecimal taxRateOf(BillLine line, Item item, PricesOfTheDay prices) {
        if (isTaxedAs(line, item)) {
            return line.taxRate();
        }
        if (prices.former().stream().anyMatch(former -> isTaxedAs(line, former))) {
            findings.flag(ReasonCode.FORMER_TAX_RATE.with(item.name()));
            return line.taxRate();
        }
        findings.needsReview(ReasonCode.UNKNOWN_TAX_RATE.with(item.name(), line.taxRate()));
        return item.taxRate();
    }
}
