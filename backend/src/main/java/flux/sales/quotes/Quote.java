package flux.sales.quotes;

import flux.protocol.operations.SalePost;
import java.math.BigDecimal;
import java.util.List;

/** What a bill would come to. {@code sale} is a body for {@code sale.post} that lacks only its payments. */
public record Quote(BigDecimal total, BigDecimal tax, BigDecimal saving, List<QuotedTax> taxes, SalePost sale) {
    public record QuotedTax(String name, BigDecimal amount) {}
}
