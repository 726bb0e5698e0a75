package flux.protocol.changes;

import java.util.UUID;

public record Supplier(UUID id, String name, String phone, String email, String address, boolean archived) {}
