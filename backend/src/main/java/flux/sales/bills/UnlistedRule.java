package flux.sales.bills;

import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.money.Pricing;
import flux.protocol.operations.BillLine;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import java.util.List;
import java.util.stream.IntStream;

/** Something that is not in the catalogue has no price to be held to, so its amount is what the policy bounds. */
record UnlistedRule(Books books, Findings findings) {

    ListedLine judge(BillLine line, BillLine.Unlisted unlisted) {
        var catalogue = CatalogueBook.of(books);
        if (line.taxes() == null && !catalogue.knowsTaxRate(line.taxRate())) {
            findings.needsReview(
                    ReasonCode.UNKNOWN_TAX_RATE.with(requireNonNullElse(line.name(), "?"), line.taxRate()));
        }
        if (unlisted.barcode() != null) {
            catalogue
                    .findByBarcode(unlisted.barcode())
                    .ifPresent(item -> findings.flag(ReasonCode.SOLD_AS_UNLISTED.with(item.name())));
        }
        return new ListedLine(line, line.unitPrice(), line.taxRate());
    }

    /** All such lines of a bill together, so that splitting one gains nothing. */
    void judgeSum(List<BillLine> lines, Pricing.Totals totals) {
        var most = books.branch().policy().cashierMaxUnlistedAmount();
        var amounts = IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).unlisted() != null)
                .mapToObj(totals.lines()::get)
                .toList();
        if (most != null
                && !amounts.isEmpty()
                && (most.signum() == 0
                        || Money.sum(amounts, Pricing.LineAmounts::total).compareTo(most) > 0)) {
            findings.needs(
                    Role.STORE_MANAGER,
                    ReasonCode.UNLISTED_OVER_LIMIT.with(books.money().round(most)));
        }
    }
}
