package flux.protocol.operations;

import flux.protocol.Require;
import java.util.UUID;

/** Takes back a payment on account. The money leaves the shift that it went into, and its invoices are owed again. */
public record AccountReverse(UUID paymentId, String reason) implements Body {
    public AccountReverse {
        Require.reason("reason", reason);
    }
}
