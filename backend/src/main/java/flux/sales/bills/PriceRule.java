package flux.sales.bills;

import flux.catalogue.CatalogueBook;
import flux.catalogue.FormerPrice;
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
        if (line.packSize() != null && !isPackOf(item, line.packSize())) {
            findings.needsReview(ReasonCode.UNKNOWN_LIST_PRICE.with(item.name(), line.listPrice()));
        }
        var taxRate = taxRateOf(line, item);
        var listed = new ListedLine(line, listPriceOf(line, item), taxRate);
        if (!listed.isTrueToLabel()) {
            findings.needsReview(ReasonCode.LABEL_MISMATCH.with(item.name()));
        }
        if (item.mergedInto() != null) {
            flagWhatTheMergeChanged(listed, item, catalogue.survivorOf(item));
        }
        return listed;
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

    private boolean isPackOf(Item item, BigDecimal size) {
        Predicate<Pack> ofThatSize = pack -> pack.size().compareTo(size) == 0;
        return item.packs().stream().anyMatch(ofThatSize)
                || formerPrices(item).stream()
                        .flatMap(former -> former.packs().stream())
                        .anyMatch(ofThatSize);
    }

    private BigDecimal listPriceOf(BillLine line, Item item) {
        var present = Pack.listPrice(item.price(), item.packs(), line.packSize());
        if (present == null) {
            return line.unitPrice();
        }
        if (present.compareTo(line.listPrice()) == 0) {
            return present;
        }
        var former = formerPriceOf(line, item);
        if (former == null) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.UNKNOWN_LIST_PRICE.with(item.name(), line.listPrice()));
            return present;
        }
        findings.flag(ReasonCode.FORMER_PRICE.with(item.name()));
        var asADiscount = new DiscountPolicy.Line(BigDecimal.ONE, present, former, null);
        if (DiscountPolicy.needs(policy, List.of(asADiscount), null) == Role.SUPER_ADMIN
                && operation.actor().role() != Role.SUPER_ADMIN) {
            findings.needsReview(ReasonCode.FORMER_PRICE_TOO_LOW.with(item.name(), former));
        }
        return former;
    }

    /** While the item had no price, the one that was typed was its price. */
    private @Nullable BigDecimal formerPriceOf(BillLine line, Item item) {
        boolean hadNoPrice = false;
        for (var former : formerPrices(item)) {
            var price = Pack.listPrice(former.price(), former.packs(), line.packSize());
            if (price != null && price.compareTo(line.listPrice()) == 0) {
                return price;
            }
            hadNoPrice |= price == null;
        }
        return hadNoPrice ? line.unitPrice() : null;
    }

    private BigDecimal taxRateOf(BillLine line, Item item) {
        if (item.taxRate().compareTo(line.taxRate()) == 0) {
            return line.taxRate();
        }
        if (formerPrices(item).stream().anyMatch(former -> former.taxRate().compareTo(line.taxRate()) == 0)) {
            findings.flag(ReasonCode.FORMER_TAX_RATE.with(item.name()));
            return line.taxRate();
        }
        findings.needsReview(ReasonCode.UNKNOWN_TAX_RATE.with(item.name(), line.taxRate()));
        return item.taxRate();
    }

    private List<FormerPrice> formerPrices(Item item) {
        return catalogue.recentPrices(item.id(), operation);
    }
}
