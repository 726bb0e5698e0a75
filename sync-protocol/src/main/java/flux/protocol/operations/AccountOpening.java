package flux.protocol.operations;

import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.UUID;

/** What a customer owed (or, if negative, had paid ahead) when the shop moved to Flux. */
public record AccountOpening(UUID customerId, BigDecimal amount) implements Body {
    public AccountOpening {
        Require.that(amount.signum() != 0, "amount", "must not be zero");
    }
}
