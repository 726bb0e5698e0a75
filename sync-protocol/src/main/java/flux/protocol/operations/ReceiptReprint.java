package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A copy was printed of the receipt with this number and total. */
public record ReceiptReprint(String number, @Nullable BigDecimal total) implements Body {

    public ReceiptReprint {
        Require.code("number", number);
        Require.amount("total", total == null ? null : total.abs());
    }
}
