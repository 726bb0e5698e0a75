package flux.protocol.offers;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.UUID;

/** A line's share of what one offer saved. */
public record Saving(UUID offerId, String name, BigDecimal amount) {
    public Saving {
        Require.name("name", name);
        Require.amount("amount", amount);
    }
}
