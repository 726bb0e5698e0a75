package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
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
 */
public record SalePost(
        List<BillLine> lines,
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
        @Nullable OffersUsed offers)
        implements Body {

    public SalePost {
        Require.lines(lines);
        Require.amount("total", total);
        Require.size("payments", payments, Limits.PAYMENTS_PER_DOCUMENT);
        Require.code("number", number);
        Require.note("note", note);
        Require.secret("receiptKey", receiptKey);
        Require.note("customerName", customerName);
        Require.amount("payments", payments == null ? null : Money.sum(payments, Payment::amount));
        var onCredit = payments != null && payments.stream().anyMatch(paid -> paid.method() == PaymentMethod.CREDIT);
        Require.that(!onCredit || customerId != null, "customerId", "is needed to sell on credit");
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
                null);
    }

    public List<Payment> paid() {
        return payments == null ? List.of() : payments;
    }

    public Bill bill() {
        return new Bill(lines, discount, customerId, total, Payment.sumBy(PaymentMethod.CREDIT, paid()), offers);
    }
}
