package flux.sales.refunds;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.customers.AccountBook;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.operations.BillLine;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SaleReturn;
import flux.protocol.policy.VoidPolicy;
import flux.protocol.results.ReasonCode;
import flux.sales.PostedSale;
import flux.sales.RoundingRule;
import flux.sales.SaleRows;
import flux.sales.bills.WholeUnitRule;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posted;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;

/** A return gives back no more than was paid for its goods, no money that has not come in, and only within its window. */
final class RefundRule {
    private static final Money FINE = new Money(8);

    /** A customer who keeps less than this share has returned the sale as good as whole. */
    private static final BigDecimal TOKEN_SHARE = new BigDecimal("0.1");

    private final Books books;
    private final Operation<SaleReturn> operation;
    private final PostedSale sale;
    private final BigDecimal goods;
    private final BigDecimal total;
    private final Map<Integer, BigDecimal> quantitiesByLine;
    private final BigDecimal worth;

    /** {@code goods} is what the return's lines come to, each rounded, and {@code cards} what comes off gift cards. */
    RefundRule(Books books, Operation<SaleReturn> operation, PostedSale sale, BigDecimal goods, BigDecimal cards) {
        this.books = books;
        this.operation = operation;
        this.sale = sale;
        this.goods = goods;
        this.total = goods.add(cards);
        this.quantitiesByLine = operation.body().lines().stream()
                .collect(Collectors.toMap(
                        SaleReturn.ReturnLine::line, SaleReturn.ReturnLine::quantity, BigDecimal::add));
        this.worth =
                sale.paidFor(Money.sum(sale.lines, this::lotUnitsOf).min(goods).add(cards), FINE);
    }

    void judge(BigDecimal cashRounding, Findings findings) {
        judgeAmount(cashRounding, findings);
        judgeMoney(findings);
        judgeInKind(findings);
        judgeWindows(findings);
        for (var line : operation.body().lines()) {
            var sold = sale.lines.get(line.line() - 1);
            if (!sold.itemId().equals(BillLine.NO_ITEM) && WholeUnitRule.isWhole(sold.quantity())) {
                WholeUnitRule.judge(books, sold.itemId(), line.quantity(), sold.packSize(), findings);
            }
        }
    }

    /** Notes what later operations must be judged by. */
    void posted(Posted posted) {
        RoundingRule.noteRefund(books, operation, paid(), worth, posted);
        if (paysMoneyForCredit()) {
            AccountBook.of(books).paidOut(sale.id());
        }
    }

    /** The exact share of a line that comes back. Where earlier returns were rounded down, it may make up for them. */
    private BigDecimal lotUnitsOf(SaleRows.SaleLineRow sold) {
        var quantity = quantitiesByLine.get(sold.line());
        if (quantity == null) {
            return ZERO;
        }
        var before = sale.returned(sold.line());
        var dueSoFar = FINE.proportion(sold.total(), before.quantity().add(quantity), sold.quantity());
        return FINE.proportion(sold.total(), quantity, sold.quantity()).max(dueSoFar.subtract(before.total()));
    }

    /** Two tills that each take back a unit can differ by a coin for each line of the sale. More is money given away. */
    private void judgeAmount(BigDecimal cashRounding, Findings findings) {
        var refundable = books.money().round(worth);
        var tolerance =
                BigDecimal.valueOf(quantitiesByLine.size(), books.money().digits());
        if (paid().subtract(cashRounding).subtract(refundable).compareTo(tolerance) > 0) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.PAYMENT_MISMATCH.with(paid(), refundable));
        }
    }

    /** The till takes a refund off the account first. Money may go back instead only as far as the sale was paid for. */
    private void judgeMoney(Findings findings) {
        if (!paysMoneyForCredit()) {
            return;
        }
        var stillOwed = stillOwed();
        if (stillOwed.compareTo(sale.paidFor(sale.kept().subtract(total), books.money())) > 0) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.REFUND_OF_UNPAID.with());
        } else if (stillOwed.signum() > 0) {
            findings.flag(ReasonCode.REFUND_WHILE_OWING.with());
        }
    }

    private void judgeInKind(Findings findings) {
        var paidFor = sale.kept().subtract(total).subtract(stillOwed().max(ZERO));
        new InKindRule(books, sale, operation.body().payments())
                .judge(paidFor.min(sale.goodsKept().subtract(goods)), findings);
    }

    private BigDecimal stillOwed() {
        return Payment.sumBy(PaymentMethod.CREDIT, sale.payments).signum() == 0
                ? ZERO
                : AccountBook.of(books)
                        .owedOn(requireNonNull(sale.row.customerId()), sale.id())
                        .subtract(offAccount());
    }

    private void judgeWindows(Findings findings) {
        var policy = books.branch().policy();
        var soldAt = sale.soldAt(books);
        if (VoidPolicy.returnNeeds(policy, soldAt, operation.receivedAt()) == Role.SUPER_ADMIN) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.RETURN_WINDOW_PASSED.with(policy.returnWindowDays()));
        }
        if (undoesTheSale() && VoidPolicy.voidNeeds(policy, soldAt, operation.receivedAt()) == Role.SUPER_ADMIN) {
            findings.flag(ReasonCode.LATE_FULL_RETURN.with());
        }
    }

    private boolean undoesTheSale() {
        var unitsLeft = Money.sum(
                sale.lines,
                sold -> sold.quantity().subtract(sale.returned(sold.line()).quantity()));
        return Money.sum(quantitiesByLine.values(), quantity -> quantity).compareTo(unitsLeft) == 0
                || sale.kept().subtract(total).compareTo(sale.billed().multiply(TOKEN_SHARE)) < 0;
    }

    private boolean paysMoneyForCredit() {
        return paid().compareTo(offAccount()) > 0
                && Payment.sumBy(PaymentMethod.CREDIT, sale.payments).signum() > 0;
    }

    private BigDecimal paid() {
        return Money.sum(operation.body().payments(), Payment::amount);
    }

    private BigDecimal offAccount() {
        return Payment.sumBy(PaymentMethod.CREDIT, operation.body().payments());
    }
}
