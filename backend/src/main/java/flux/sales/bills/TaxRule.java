package flux.sales.bills;

import flux.catalogue.CatalogueBook;
import flux.protocol.TypedWords;
import flux.protocol.changes.Customer;
import flux.protocol.changes.Item;
import flux.protocol.money.Tax;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.pull.Hearing;
import flux.taxes.BranchTaxes;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a line's named taxes to its item's, and its exemptions to the customer's. {@link PriceRule} judges a single rate. */
public final class TaxRule {
    private final Books books;
    private final BranchTaxes taxes;
    private final Operation<?> operation;
    private final Hearing hearing;
    private final @Nullable Customer customer;
    private final Findings findings;

    public TaxRule(Books books, Operation<?> operation, @Nullable Customer customer, Findings findings) {
        this(books, operation, new Hearing(books, operation), customer, findings);
    }

    TaxRule(Books books, Operation<?> operation, Hearing hearing, @Nullable Customer customer, Findings findings) {
        this.books = books;
        this.taxes = BranchTaxes.of(books);
        this.operation = operation;
        this.hearing = hearing;
        this.customer = customer;
        this.findings = findings;
    }

    /** Returns the one rate that the line should have come to. */
    public BigDecimal judge(Item item, List<Tax> charged) {
        var prices = CatalogueBook.of(books).pricesOf(item, operation);
        var own = taxesOf(prices.inForce(), prices.time());
        var inFull = Tax.forCustomer(charged, null);
        if (inFull.equals(own)) {
            return judgeExemptions(charged);
        }
        if (believableFor(item).anyMatch(inFull::equals)
                || (prices.inForce().taxGroupId() == null
                        && taxes.mayBeRenamed(prices.inForce().taxRate(), inFull, hearing))) {
            findings.flag(ReasonCode.FORMER_TAX_RATE.with(item.name()));
            return judgeExemptions(charged);
        }
        findings.needsReview(ReasonCode.WRONG_TAXES.with(item.name()));
        return Tax.combinedRate(own);
    }

    /** What is not in the catalogue may have any of the branch's groups or rates. */
    BigDecimal judgeUnlisted(String name, List<Tax> charged) {
        var inFull = Tax.forCustomer(charged, null);
        var ofGroups = taxes.groups().stream().flatMap(group -> taxes.believable(group.id(), operation, hearing));
        if (Stream.concat(taxes.singleRate(Tax.combinedRate(inFull)).stream(), ofGroups)
                        .noneMatch(inFull::equals)
                && !taxes.mayBeRenamed(Tax.combinedRate(inFull), inFull, hearing)) {
            findings.needsReview(ReasonCode.WRONG_TAXES.with(name));
        }
        return judgeExemptions(charged);
    }

    /** The group whose combined rate a line was charged at, by a till or a program that knows only one rate. */
    public @Nullable List<Tax> groupBehind(Item item, BigDecimal rate) {
        var prices = CatalogueBook.of(books).pricesOf(item, operation);
        var groupId = prices.inForce().taxGroupId();
        if (groupId == null) {
            return null;
        }
        var group = Stream.concat(
                        Stream.of(taxesOf(prices.inForce(), prices.time())),
                        taxes.believable(groupId, operation, hearing))
                .filter(each -> Tax.combinedRate(each).compareTo(rate) == 0)
                .findFirst();
        group.stream()
                .flatMap(List::stream)
                .filter(tax -> tax.perUnit() != null)
                .forEach(tax -> findings.flag(ReasonCode.TAX_LEFT_OFF.with(tax.name(), item.name())));
        return group.orElse(null);
    }

    private List<Tax> taxesOf(Item item, Instant time) {
        return item.taxGroupId() == null
                ? taxes.singleRate(item.taxRate()).orElse(List.of())
                : taxes.group(item.taxGroupId()).taxesAt(time);
    }

    private Stream<List<Tax>> believableFor(Item item) {
        var prices = CatalogueBook.of(books).pricesOf(item, operation);
        return Stream.concat(Stream.of(item, prices.inForce()), prices.former().stream())
                .flatMap(held -> held.taxGroupId() == null
                        ? taxes.singleRate(held.taxRate()).stream()
                        : taxes.believable(held.taxGroupId(), operation, hearing));
    }

    private BigDecimal judgeExemptions(List<Tax> charged) {
        var allowed = new ArrayList<String>();
        for (var tax : charged.stream().filter(Tax::isExempt).toList()) {
            if (customer != null && TypedWords.has(customer.exemptFrom(), tax.name())) {
                allowed.add(tax.name());
            } else if (customer != null && !hearing.hadHeardOfRow("customers", customer.id())) {
                findings.flag(ReasonCode.FORMER_EXEMPTION.with(tax.name()));
                allowed.add(tax.name());
            } else {
                findings.needsReview(ReasonCode.NOT_EXEMPT.with(tax.name()));
            }
        }
        return Tax.combinedRate(Tax.forCustomer(charged, allowed));
    }
}
