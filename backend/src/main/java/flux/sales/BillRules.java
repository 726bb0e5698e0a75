package flux.sales;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.customers.AccountBook;
import flux.inventory.ledger.StockBook;
import flux.protocol.access.Role;
import flux.protocol.changes.Customer;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.money.Money;
import flux.protocol.money.Pricing;
import flux.protocol.operations.Bill;
import flux.protocol.operations.BillLine;
import flux.protocol.policy.DiscountPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds a bill to the branch's prices, its discount policy and the customer's credit. */
final class BillRules {
    private static final Money FINE = new Money(8);

    /** {@code listPrices} are the server's, one for each line. */
    record Judged(
            Pricing.Totals totals,
            List<BigDecimal> listPrices,
            @Nullable Customer customer) {}

    private final Batch batch;
    private final CatalogueBook catalogue;
    private final Instant receivedAt;
    private final Findings findings;

    BillRules(Batch batch, Operation<?> operation, Findings findings) {
        this.batch = batch;
        this.catalogue = CatalogueBook.of(batch);
        this.receivedAt = operation.receivedAt();
        this.findings = findings;
    }

    static void prepare(Batch batch, Bill bill) {
        bill.lines().forEach(line -> StockBook.of(batch).want(line.itemId()));
        AccountBook.of(batch).want(bill.customerId());
    }

    /** Nothing, if the bill names an item or a customer that the branch does not know. */
    Optional<Judged> judge(Bill bill, BigDecimal paid, @Nullable String customerName) {
        var branch = batch.branch();
        var totals = Pricing.price(
                branch.money(),
                branch.pricesIncludeTax(),
                bill.lines().stream().map(BillLine::forPricing).toList(),
                bill.discount());
        if (branch.money().exact("total", bill.total()).compareTo(totals.total()) != 0) {
            findings.needsReview(ReasonCode.TOTAL_MISMATCH.with(bill.total(), totals.total()));
        }
        var accounts = AccountBook.of(batch);
        var customer = bill.customerId() == null
                ? null
                : accounts.require(bill.customerId(), customerName, findings).orElse(null);
        if (customer != null) {
            accounts.judgeCredit(customer, bill.credit(), receivedAt, findings);
        }
        var listPrices = bill.lines().stream().map(this::judgeLine).toList();
        judgeDiscounts(bill, listPrices, paid, totals.total());

        boolean allKnown = (bill.customerId() == null || customer != null)
                && bill.lines().stream()
                        .allMatch(line -> catalogue.find(line.itemId()).isPresent());
        return allKnown ? Optional.of(new Judged(totals, listPrices, customer)) : Optional.empty();
    }

    /** Returns the list price that the line's discount is measured from. */
    private BigDecimal judgeLine(BillLine line) {
        var item = catalogue.find(line.itemId()).orElse(null);
        if (item == null) {
            findings.blocked(ReasonCode.UNKNOWN_ITEM.with(requireNonNullElse(line.name(), "?")));
            return line.listPrice();
        }
        if (!isTrueToLabel(line)) {
            findings.needsReview(ReasonCode.LABEL_MISMATCH.with(item.name()));
        }
        if (line.packSize() != null && !isPackOf(item, line.packSize())) {
            findings.needsReview(ReasonCode.UNKNOWN_LIST_PRICE.with(item.name(), line.listPrice()));
        }
        judgeTaxRate(line, item);
        return listPriceOf(line, item);
    }

    /** A label weighs loose goods. On a pack, its tolerance would grow with the pack. */
    private static boolean isTrueToLabel(BillLine line) {
        return line.gross() == null
                || (line.packSize() == null && line.forPricing().grossIsPlausible());
    }

    private boolean isPackOf(Item item, BigDecimal size) {
        Predicate<Pack> ofThatSize = pack -> pack.size().compareTo(size) == 0;
        return item.packs().stream().anyMatch(ofThatSize)
                || catalogue.recentPrices(item.id(), receivedAt).stream()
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
        for (var former : catalogue.recentPrices(item.id(), receivedAt)) {
            var price = Pack.listPrice(former.price(), former.packs(), line.packSize());
            if (price == null || price.compareTo(line.listPrice()) == 0) {
                findings.flag(ReasonCode.FORMER_PRICE.with(item.name()));
                return requireNonNullElse(price, line.unitPrice());
            }
        }
        findings.needs(Role.STORE_MANAGER, ReasonCode.UNKNOWN_LIST_PRICE.with(item.name(), line.listPrice()));
        return present;
    }

    private void judgeTaxRate(BillLine line, Item item) {
        if (item.taxRate().compareTo(line.taxRate()) == 0) {
            return;
        }
        if (catalogue.recentPrices(item.id(), receivedAt).stream()
                .anyMatch(former -> former.taxRate().compareTo(line.taxRate()) == 0)) {
            findings.flag(ReasonCode.FORMER_TAX_RATE.with(item.name()));
        } else {
            findings.needsReview(ReasonCode.UNKNOWN_TAX_RATE.with(item.name(), line.taxRate()));
        }
    }

    /** Paying less than is due, or charging less than a label can explain, is a discount too. */
    private void judgeDiscounts(Bill bill, List<BigDecimal> listPrices, BigDecimal paid, BigDecimal due) {
        boolean isShort = paid.compareTo(due) < 0;
        var lines = new ArrayList<DiscountPolicy.Line>();
        for (var line : bill.lines()) {
            var charged = isTrueToLabel(line)
                    ? line.unitPrice()
                    : FINE.proportion(requireNonNull(line.gross()), BigDecimal.ONE, line.quantity());
            lines.add(new DiscountPolicy.Line(
                    line.quantity(),
                    listPrices.get(lines.size()),
                    isShort ? FINE.proportion(charged, paid, due) : charged,
                    line.discount()));
        }
        var policy = batch.branch().policy();
        var needs = DiscountPolicy.needs(policy, lines, bill.discount());
        if (needs != Role.CASHIER) {
            var limit =
                    needs == Role.SUPER_ADMIN ? policy.managerMaxDiscountPercent() : policy.cashierMaxDiscountPercent();
            findings.needs(needs, ReasonCode.DISCOUNT_OVER_LIMIT.with(Money.plain(limit)));
        }
    }
}
