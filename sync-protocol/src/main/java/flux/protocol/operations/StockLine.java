package flux.protocol.operations;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A line of a stock document. Its name and SKU let a manager recreate an item that the server does not know. */
public interface StockLine {
    UUID itemId();

    @Nullable
    String name();
}
