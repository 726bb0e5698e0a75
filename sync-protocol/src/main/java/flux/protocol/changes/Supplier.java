package flux.protocol.changes;

import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code balance} is what the shop owes. It comes when suppliers are read, and not in a pull or with a change. */
public record Supplier(
        UUID id,
        String name,
        String phone,
        String email,
        String address,
        boolean archived,
        @Nullable Integer leadDays,
        @Nullable Integer orderEveryDays,
        @Nullable Integer creditDays,
        @Nullable BigDecimal balance) {

    public Supplier(UUID id, String name, String phone, String email, String address, boolean archived) {
        this(id, name, phone, email, address, archived, null, null, null, null);
    }

    public Supplier owed(BigDecimal amount) {
        return new Supplier(id, name, phone, email, address, archived, leadDays, orderEveryDays, creditDays, amount);
    }
}
