package flux.sales.bills;

import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.customers.AccountBook;
import flux.inventory.ledger.StockBook;
import flux.offers.OfferBook;
import flux.protocol.access.Role;
import flux.protocol.changes.Customer;
import flux.protocol.changes.Item;
import flux.protocol.money.Discount;
import flux.protocol.money.Pricing;
import flux.protocol.operations.Bill;
import flux.protocol.operations.BillLine;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds a bill to the branch's catalogue, its discount policy and the customer's credit. */
public final class BillRules {
    /** {@code lines} say what the server holds each of the bill's to. */
    public record Judged(
            Pricing.Totals totals,
            List<ListedLine> lines,
            OfferRule.Earned offers,
            @Nullable Customer customer) {}

    private final Books books;
    private final CatalogueBook catalogue;
    private final Operation<?> operation;
    private final Findings findings;

    public BillRules(Books books, Operation<?> operation, Findings findings) {
        this.books = books;
        this.catalogue = CatalogueBook.of(books);
        this.operation = operation;
        this.findings = findings;
    }

    public static void prepare(Books books, Bill bill) {
        bill.lines().forEach(line -> StockBook.of(books).want(line.itemId()));
        AccountBook.of(books).want(bill.customerId());
        OfferBook.of(books).want(bill.offers());
    }

    public static Pricing.Totals price(Books books, List<BillLine> lines, @Nullable Discount discount) {
        var priced = lines.stream().map(BillLine::forPricing).toList();
        return Pricing.price(books.money(), books.branch().pricesIncludeTax(), priced, discount);
    }

    /** Nothing, if the bill names an item or a customer that the branch does not know. */
    public Optional<Judged> judge(Bill bill, BigDecimal paid, @Nullable String customerName) {
        var branch = books.branch();
        var totals = price(books, bill.lines(), bill.discount());
        if (branch.money().exact("total", bill.total()).compareTo(totals.total()) != 0) {
            findings.needsReview(ReasonCode.TOTAL_MISMATCH.with(bill.total(), totals.total()));
        }

        var accounts = AccountBook.of(books);
        var customerId = customerOf(bill);
        var customer = customerId == null
                ? null
                : accounts.require(customerId, customerName, findings).orElse(null);
        if (customer != null) {
            accounts.judgeCredit(customer, bill.credit(), operation.receivedAt(), findings);
            if (customer.archived() && bill.credit().signum() > 0) {
                findings.flag(ReasonCode.ARCHIVED.with(customer.name()));
            }
        }

        var hearing = new BillTimes(operation, bill.offers()).hearing(books);
        var taxRule = new TaxRule(books, operation, hearing, customer, findings);
        var listed = bill.lines().stream()
                .map(line -> judgeTaxes(judgeLine(line), taxRule))
                .toList();
        var offers = new OfferRule(books, operation, bill, customer, findings).judge(listed, totals);
        var lines = IntStream.range(0, listed.size())
                .mapToObj(index -> listed.get(index).earning(offers.savings().get(index)))
                .toList();
        new UnlistedRule(books, findings).judgeSum(bill.lines(), totals);
        new DiscountRule(branch, paid, totals.total()).judge(lines, bill.discount(), findings);

        boolean allKnown = (customerId == null || customer != null)
                && bill.lines().stream()
                        .allMatch(line -> line.unlisted() != null
                                || catalogue.find(line.itemId()).isPresent());
        return allKnown ? Optional.of(new Judged(totals, lines, offers, customer)) : Optional.empty();
    }

    /** A bill that was paid for stands without a new customer who was declined. One on account needs somebody to owe it. */
    private @Nullable UUID customerOf(Bill bill) {
        var named = bill.customerId();
        boolean goesWithout = named != null
                && bill.credit().signum() == 0
                && AccountBook.of(books).wasTurnedDown(named);
        return goesWithout ? null : named;
    }

    private ListedLine judgeLine(BillLine line) {
        if (line.unlisted() != null) {
            return new UnlistedRule(books, findings).judge(line, line.unlisted());
        }
        var item = catalogue.find(line.itemId()).orElse(null);
        if (item == null) {
            findings.blocked(ReasonCode.UNKNOWN_ITEM.with(requireNonNullElse(line.name(), "?")));
            return new ListedLine(line, line.listPrice(), line.taxRate());
        }
        if (catalogue.survivorOf(item).archived()) {
            findings.flag(ReasonCode.ARCHIVED.with(item.name()));
        }
        WholeUnitRule.judge(books, item.id(), line.quantity(), line.packSize(), findings);
        judgeBatch(line, item);
        return new PriceRule(books, operation, findings).judge(line, catalogue.pricedAs(item, operation));
    }

    private ListedLine judgeTaxes(ListedLine listed, TaxRule rule) {
        var line = listed.line();
        if (line.unlisted() != null) {
            return line.taxes() == null
                    ? listed
                    : listed.owing(rule.judgeUnlisted(requireNonNullElse(line.name(), "?"), line.taxes()));
        }
        return catalogue
                .find(line.itemId())
                .map(item -> catalogue.pricedAs(item, operation))
                .map(item -> line.taxes() == null
                        ? listed.standingFor(rule.groupBehind(item, line.taxRate()))
                        : listed.owing(rule.judge(item, line.taxes())))
                .orElse(listed);
    }

    /** One that expired while the sale was on its way is only flagged: the sale's date may well be true. */
    private void judgeBatch(BillLine line, Item item) {
        if (line.batchNo() == null || !item.tracksLots()) {
            return;
        }
        var lot = StockBook.of(books).shelf(item.id()).lot(line.batchNo());
        if (lot.isExpiredOn(books.branch().businessDay(operation.plausibleTime()))) {
            findings.needs(Role.STORE_MANAGER, ReasonCode.EXPIRED_BATCH.with(line.batchNo(), item.name()));
        } else if (lot.isExpiredOn(books.branch().businessDay(operation.receivedAt()))) {
            findings.flag(ReasonCode.EXPIRED_STOCK.with(item.name()));
        }
    }
}
