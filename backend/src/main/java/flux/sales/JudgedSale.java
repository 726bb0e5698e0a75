package flux.sales;

import flux.sales.bills.BillRules;
import flux.sync.Takings;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the server made of a sale.
 *
 * @param approvalRequestId the approved request that it rightly cites, which no other sale may then use
 */
record JudgedSale(
        BillRules.Judged bill,
        Takings takings,
        BigDecimal cashRounding,
        @Nullable UUID approvalRequestId,
        TradeIn tradeIn,
        SaleCards cards) {}
