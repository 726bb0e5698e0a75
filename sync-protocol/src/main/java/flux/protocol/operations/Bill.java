package flux.protocol.operations;

import flux.protocol.Require;
import flux.protocol.money.Discount;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the policies judge, whether it is being sold or only asked about. */
public record Bill(
        List<BillLine> lines,
        @Nullable Discount discount,
        @Nullable UUID customerId,
        BigDecimal total,
        BigDecimal credit) {
    public Bill {
        Require.lines(lines);
        Require.amount("total", total);
        Require.amount("credit", credit);
        Require.that(credit.signum() == 0 || customerId != null, "customerId", "is needed to sell on credit");
    }
}
