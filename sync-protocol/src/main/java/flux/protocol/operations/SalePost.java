package flux.protocol.operations;

import flux.protocol.EmptyIfAbsent;
import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.cards.CardAmount;
import flux.protocol.cards.CardSale;
import flux.protocol.money.Discount;
import flux.protocol.money.Money;
import flux.protocol.offers.OffersUsed;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A paid bill. The payments add up to the total plus any cash rounding. {@code creditOverride} says that the approval
 * which comes with it is also for going past the customer's credit limit. {@code ageChecked} says that the cashier
 * made sure of the customer's age. {@code receiptKey} is the secret in the address of its receipt.
 * {@code giftCards} are sold or topped up with it, and count in its total.
 */
public record SalePost(
        @EmptyIfAbsent List<BillLine> lines,
        @Nullable Discount discount,
        BigDecimal total,
        @Nullable List<Payment> payments,
        @Nullable UUID customerId,
        @Nullable String customerName,
        @Nullable UUID shiftId,
        @Nullable String number,
        @Nullable UUID approvalRequestId,
        @Nullable Boolean creditOverride,
        @Nullable String note,
        @Nullable Boolean ageChecked,
        @Nullable String receiptKey,
        @Nullable OffersUsed offers,
        @Nullable List<CardSale> giftCards)
        implements Body {

    public SalePost {
        if (giftCards == null || giftCards.isEmpty() || !lines.isEmpty()) {
            Require.lines(lines);
        }
        Require.amount("total", total);
        Require.size("giftCards", giftCards, Limits.CARDS_PER_BILL);
        Require.that(
                giftCards == null || Money.sum(giftCards, CardSale::amount).compareTo(total) <= 0,
                "total",
                "must include the gift cards");
        Require.size("payments", payments, Limits.PAYMENTS_PER_DOCUMENT);
        Require.code("number", number);
        Require.note("note", note);
        Require.secret("receiptKey", receiptKey);
        Require.note("customerName", customerName);
        Require.amount("payments", payments == null ? null : Money.sum(payments, Payment::amount));
        var onCredit = payments != null && payments.stream().anyMatch(paid -> paid.method() == PaymentMethod.CREDIT);
        Require.that(!onCredit || customerId != null, "customerId", "is needed to sell on credit");
        var inPoints = payments != null && payments.stream().anyMatch(paid -> paid.points() != null);
        Require.that(!inPoints || customerId != null, "customerId", "is needed to pay with points");
    }

    public SalePost(
            List<BillLine> lines,
            @Nullable Discount discount,
            BigDecimal total,
            @Nullable List<Payment> payments,
            @Nullable UUID customerId,
            @Nullable String customerName,
            @Nullable UUID shiftId,
            @Nullable String number,
            @Nullable UUID approvalRequestId,
            @Nullable Boolean creditOverride) {
        this(
                lines,
                discount,
                total,
                payments,
                customerId,
                customerName,
                shiftId,
                number,
                approvalRequestId,
                creditOverride,
                null,
                null,
                null,
                null,
                null);
    }

    /** Goods as they were priced, and not yet paid for. */
    public static SalePost unpaid(
            List<BillLine> lines, BigDecimal total, @Nullable UUID customerId, @Nullable OffersUsed offers) {
        return new SalePost(
                lines, null, total, null, customerId, null, null, null, null, null, null, null, null, offers, null);
    }

    public SalePost paidBy(List<Payment> given) {
        return new SalePost(
                lines,
                discount,
                total,
                given,
                customerId,
                customerName,
                shiftId,
                number,
                approvalRequestId,
                creditOverride,
                note,
                ageChecked,
                receiptKey,
                offers,
                giftCards);
    }

    public List<Payment> paid() {
        return payments == null ? List.of() : payments;
    }

    public List<CardAmount> cardsSold() {
        return giftCards == null
                ? List.of()
                : giftCards.stream().map(CardSale::withoutCode).toList();
    }

    /** The goods alone: no discount, tax or offer touches a gift card. */
    public Bill bill() {
        var goods = total.subtract(CardAmount.sumOf(cardsSold()));
        return new Bill(lines, discount, customerId, goods, Payment.sumBy(PaymentMethod.CREDIT, paid()), offers);
    }
}
