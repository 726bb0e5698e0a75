package flux.inventory.movements;

import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The cost that a document gives.
 *
 * @param via for a transfer, the branches that taught each other this item's first cost, ending with the sender
 */
public record StatedCost(BigDecimal amount, List<UUID> via) {
    public static StatedCost of(BigDecimal amount) {
        return new StatedCost(amount, List.of());
    }

    public boolean isSameAs(@Nullable StatedCost other) {
        return other != null && amount.compareTo(other.amount) == 0 && via.equals(other.via);
    }

    public @Nullable List<UUID> storedVia() {
        return via.isEmpty() ? null : via;
    }
}
