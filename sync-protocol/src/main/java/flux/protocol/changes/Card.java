package flux.protocol.changes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A gift card or store credit of this branch. With a {@code customerId} it is that customer's points, which its balance counts. */
public record Card(
        UUID id,
        @Nullable UUID customerId,
        String ending,
        BigDecimal balance,
        @Nullable LocalDate expiresOn,
        boolean stopped) {}
