package flux.protocol.access;

/** Listed from the least authority to the most. */
public enum Role {
    AUDITOR,
    CASHIER,
    STORE_MANAGER,
    SUPER_ADMIN;

    public boolean atLeast(Role other) {
        return compareTo(other) >= 0;
    }

    public Role orHigher(Role other) {
        return atLeast(other) ? this : other;
    }
}
