package flux.protocol.offers;

import flux.protocol.money.Money;
import flux.protocol.operations.BillLine;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line of a bill as offers see it. {@code weighed} says that its item's unit comes in fractions. */
public record Goods(BillLine line, @Nullable UUID categoryId, boolean weighed) {
    private static final BigDecimal MOST_COUNTED = BigDecimal.valueOf(100_000);

    private static final Comparator<Goods> CANONICAL = Comparator.<Goods, String>comparing(
                    goods -> goods.line.itemId().toString())
            .thenComparing(goods -> goods.line.unitPrice())
            .thenComparing(goods -> String.valueOf(goods.line.discount()))
            .thenComparing(goods -> goods.line.quantity())
            .thenComparing(goods -> goods.line.taxRate());

    /** The indexes of the lines, in an order that does not depend on how they were scanned. It settles ties. */
    public static List<Integer> canonicalOrder(List<Goods> goods) {
        return IntStream.range(0, goods.size())
                .boxed()
                .sorted(Comparator.comparing(goods::get, CANONICAL))
                .toList();
    }

    /** A typed price is the price: no price list or deal lowers it further. */
    public boolean isAtListPrice() {
        return line.unlisted() == null && line.unitPrice().compareTo(line.listPrice()) == 0;
    }

    /** A pack and a label have prices of their own. */
    boolean takesPriceLists() {
        return isAtListPrice() && line.packSize() == null && line.gross() == null;
    }

    /** Whether it is so many pieces, each of which a deal can take by itself. */
    public boolean isCounted() {
        return !weighed
                && line.packSize() == null
                && line.gross() == null
                && Money.plain(line.quantity()).scale() == 0
                && line.quantity().compareTo(MOST_COUNTED) <= 0;
    }

    public int units() {
        return isCounted() ? line.quantity().intValueExact() : 1;
    }
}
