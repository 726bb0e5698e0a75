package flux.inventory.ledger;

/** Which lots to take from when no batch is named. Within each group, the first to expire goes first. */
public enum Picking {
    UNEXPIRED_ONLY,
    UNEXPIRED_FIRST,
    EXPIRED_FIRST
}
