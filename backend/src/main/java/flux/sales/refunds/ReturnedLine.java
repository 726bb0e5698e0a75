package flux.sales.refunds;

import flux.protocol.Require;
import flux.protocol.money.Money;
import flux.protocol.money.Portion;
import flux.protocol.money.TaxAmount;
import flux.protocol.operations.SaleReturn;
import flux.sales.PostedSale;
import flux.sales.SaleRows;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a sale's line that comes back, at its stored share. {@code before} is the part that had come back already. */
record ReturnedLine(SaleRows.SaleLineRow sold, Portion before, Portion portion, boolean restock) {

    static List<ReturnedLine> of(Money money, PostedSale sale, List<SaleReturn.ReturnLine> asked) {
        var soFar = new HashMap<Integer, Portion>();
        var returned = new ArrayList<ReturnedLine>();
        for (var line : asked) {
            Require.between("line", line.line(), 1, sale.lines.size());
            var sold = sale.lines.get(line.line() - 1);
            var before = soFar.getOrDefault(line.line(), sale.returned(line.line()));
            var portion = new Portion(sold.quantity(), sold.total(), sold.tax()).refund(money, before, line.quantity());
            soFar.put(line.line(), before.plus(portion));
            returned.add(new ReturnedLine(sold, before, portion, line.restock()));
        }
        return returned;
    }

    static BigDecimal totalOf(List<ReturnedLine> lines) {
        return Money.sum(lines, line -> line.portion.total());
    }

    @Nullable
    List<TaxAmount> taxes(Money money) {
        return sold.taxes() == null ? null : TaxAmount.refunded(money, sold.taxes(), before.tax(), portion.tax());
    }

    BigDecimal units() {
        return sold.unitsIn(portion.quantity());
    }

    boolean isMoreThanWasSold() {
        return before.plus(portion).quantity().compareTo(sold.quantity()) > 0;
    }
}
