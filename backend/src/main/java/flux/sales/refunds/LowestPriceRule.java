package flux.sales.refunds;

import flux.catalogue.CatalogueBook;
import flux.catalogue.MergedItems;
import flux.protocol.Limits;
import flux.protocol.access.Role;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import flux.protocol.operations.UnreceiptedReturn;
import flux.protocol.results.ReasonCode;
import flux.sales.SaleRows;
import flux.sales.SalesBook;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** With no receipt, nobody knows what was paid, so goods come back at the least that they have lately been sold for. */
final class LowestPriceRule {
    private static final Money FOUR_PLACES = new Money(4);

    private final Books books;
    private final Operation<UnreceiptedReturn> operation;
    private final List<SaleRows.SaleLineRow> lately;

    LowestPriceRule(Books books, Operation<UnreceiptedReturn> operation) {
        this.books = books;
        this.operation = operation;
        var branch = books.branch();
        var itemIds = operation.body().lines().stream()
                .map(line -> CatalogueBook.of(books).survivorId(line.itemId()))
                .toList();
        lately = SalesBook.of(books)
                .linesSold(
                        MergedItems.withParts(books.transaction(), itemIds),
                        branch.businessDay(operation.plausibleTime().minus(Limits.RECENT_PRICES)),
                        branch.businessDay(operation.receivedAt()));
    }

    /** A till knows the shelf price, but may not have heard of a cheaper sale at another. That is only flagged. */
    void judge(UnreceiptedReturn.UnreceiptedLine line, Item stored, Findings findings) {
        var catalogue = CatalogueBook.of(books);
        var prices = catalogue.pricesOf(stored, operation);
        var item = prices.inForce();
        var former = Stream.concat(prices.former().stream(), prices.heardEarly().stream())
                .toList();
        var rates = Stream.concat(Stream.of(item), former.stream()).map(Item::taxRate);
        if (rates.noneMatch(rate -> rate.compareTo(line.taxRate()) == 0)) {
            findings.needsReview(ReasonCode.UNKNOWN_TAX_RATE.with(item.name(), line.taxRate()));
        }
        var fetched = lately.stream()
                .filter(sold -> catalogue.survivorId(sold.itemId()).equals(catalogue.survivorId(item.id()))
                        && sold.total().signum() > 0)
                .map(LowestPriceRule::paidForOne)
                .toList();
        var shelf = Stream.ofNullable(item.price()).toList();
        var known = item.price() == null
                ? fetched.stream()
                : Stream.concat(shelf.stream(), former.stream().map(Item::price).filter(Objects::nonNull));
        if (known.allMatch(price -> isAbove(line, price))) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.REFUND_ABOVE_PRICE.with(item.name()));
        } else if (Stream.concat(shelf.stream(), fetched.stream()).anyMatch(price -> isAbove(line, price))) {
            findings.flag(ReasonCode.SOLD_FOR_LESS.with(item.name()));
        }
    }

    private boolean isAbove(UnreceiptedReturn.UnreceiptedLine line, BigDecimal price) {
        var money = books.money();
        return money.round(line.quantity().multiply(line.unitPrice()))
                        .compareTo(money.round(line.quantity().multiply(price)))
                > 0;
    }

    private static BigDecimal paidForOne(SaleRows.SaleLineRow sold) {
        var paid = sold.quantity().multiply(sold.unitPrice()).subtract(sold.discount());
        return FOUR_PLACES.proportion(paid, BigDecimal.ONE, sold.unitsIn(sold.quantity()));
    }
}
