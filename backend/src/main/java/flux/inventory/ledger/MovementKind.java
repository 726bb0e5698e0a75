package flux.inventory.ledger;

public enum MovementKind {
    SALE,
    VOID,
    RETURN,
    /** Goods that left with a sale which was then declined. */
    LOSS,
    GRN,
    GRN_REVERSAL,
    SUPPLIER_RETURN,
    ADJUSTMENT,
    COUNT,
    TRANSFER_OUT,
    TRANSFER_IN,
    TRANSFER_CANCEL,
    /** Moves an earlier shortfall onto the lot that has now arrived. It comes in pairs. */
    SETTLEMENT,
    /** Corrects the value of units that were sold before their cost was known. It moves no units. */
    REVALUATION
}
