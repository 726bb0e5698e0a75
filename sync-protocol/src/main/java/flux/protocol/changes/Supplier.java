package flux.protocol.changes;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

public record Supplier(
        UUID id,
        String name,
        String phone,
        String email,
        String address,
        boolean archived,
        @Nullable Integer leadDays,
        @Nullable Integer orderEveryDays) {

    public Supplier(UUID id, String name, String phone, String email, String address, boolean archived) {
        this(id, name, phone, email, address, archived, null, null);
    }
}
