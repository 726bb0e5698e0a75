package flux.books.documents;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Units of an item on a document, with their cost and batch where the document states them. */
public record Line(
        Goods goods,
        BigDecimal units,
        @Nullable BigDecimal unitCost,
        @Nullable Integer batch) {
    public Line(Goods goods, BigDecimal units) {
        this(goods, units, null, null);
    }

    public Line costing(BigDecimal cost) {
        return new Line(goods, units, cost, batch);
    }

    public BigDecimal price() {
        return goods.price().multiply(units);
    }

    @Override
    public String toString() {
        return units.toPlainString() + " " + goods
                + (unitCost == null ? "" : " at " + unitCost.toPlainString())
                + (batch == null ? "" : " in batch " + batch);
    }
}
