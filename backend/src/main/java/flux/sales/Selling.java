package flux.sales;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.protocol.money.Money;
import flux.protocol.operations.Bill;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SalePost;
import flux.protocol.results.ReasonCode;
import flux.sales.bills.AgeRule;
import flux.sales.bills.BillRules;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import flux.sync.reviews.Review;

/** Judges a sale, recomputing its every amount. {@link SalePosting} writes it. */
public record Selling(Books books, Operation<SalePost> operation, TradeIn tradeIn) {

    public Posting judge(Findings findings) {
        var sale = operation.body();
        var sales = SalesBook.of(books);
        var takings = Takings.in(sale.total(), sale.shiftId(), sale.paid());
        findings.takings(takings);
        var paid = Money.sum(sale.paid(), Payment::amount);
        var cashRounding = sales.judgePayments(sale.total(), sale.paid(), findings);
        var newCredit = Payment.sumBy(PaymentMethod.CREDIT, sale.paid()).subtract(tradeIn.debt());
        var goods = sale.bill().total();
        var asked = new Bill(sale.lines(), sale.discount(), sale.customerId(), goods, newCredit, sale.offers());
        var paidForGoods = paid.subtract(cashRounding)
                .subtract(sale.total().subtract(goods))
                .max(ZERO);
        var bill = new BillRules(books, operation, findings)
                .judge(asked, paidForGoods, sale.customerName())
                .orElse(null);
        if (bill == null) {
            return Posting.NOTHING;
        }

        var cards = SaleCards.judge(books, operation, bill.customer(), paid.subtract(cashRounding), findings);
        AgeRule.judge(books, sale, findings);
        var answer = ApprovalRequestHandler.answerCitedBy(books, sale);
        if (answer.isPresent()) {
            findings.approvedAhead(
                    requireNonNull(answer.get().signoff()), ApprovalRequestHandler.askedAboutCredit(answer.get()));
        } else if (requireNonNullElse(sale.creditOverride(), false)) {
            findings.overrideAsked();
        }
        if (sale.number() != null && sales.usedNumbers.find(sale.number()).isPresent()) {
            findings.flag(ReasonCode.NUMBER_REPEATED.with(sale.number()));
        }
        var citedId = answer.map(Review::id).orElse(null);
        return new SalePosting(books, operation, new JudgedSale(bill, takings, cashRounding, citedId, tradeIn, cards));
    }
}
