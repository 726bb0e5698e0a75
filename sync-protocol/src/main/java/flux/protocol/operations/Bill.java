package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Discount;
import flux.protocol.money.Money;
import flux.protocol.offers.OffersUsed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the policies judge, whether it is being sold or only asked about. */
public record Bill(
        List<BillLine> lines,
        @Nullable Discount discount,
        @Nullable UUID customerId,
        BigDecimal total,
        BigDecimal credit,
        @Nullable OffersUsed offers) {
    public Bill {
        Require.size("lines", lines, Limits.LINES_PER_DOCUMENT);
        Require.amount("total", total);
        Require.amount("credit", credit);
        Require.that(credit.signum() == 0 || customerId != null, "customerId", "is needed to sell on credit");
    }

    public Bill(
            List<BillLine> lines,
            @Nullable Discount discount,
            @Nullable UUID customerId,
            BigDecimal total,
            BigDecimal credit) {
        this(lines, discount, customerId, total, credit, null);
    }

    /** Whether an approval of one is an approval of the other. How a decimal is spelt makes no difference. */
    public boolean hasTermsOf(Bill other) {
        return terms().equals(other.terms());
    }

    private List<String> terms() {
        var terms = new ArrayList<>(List.of(String.valueOf(customerId), plain(total), plain(credit), plain(discount)));
        for (var line : lines) {
            terms.addAll(List.of(
                    line.itemId().toString(),
                    plain(line.discount()),
                    String.valueOf(line.batchNo()),
                    String.valueOf(line.taxes())));
            Stream.of(
                            line.quantity(),
                            line.packSize(),
                            line.listPrice(),
                            line.unitPrice(),
                            line.taxRate(),
                            line.gross(),
                            line.saved())
                    .forEach(figure -> terms.add(plain(figure)));
        }
        return terms;
    }

    private static String plain(@Nullable Discount discount) {
        return discount == null ? "" : plain(discount.percent()) + "%" + plain(discount.amount());
    }

    private static String plain(@Nullable BigDecimal figure) {
        return figure == null ? "" : Money.plain(figure).toPlainString();
    }
}
