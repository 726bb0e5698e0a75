package flux.inventory.movements;

public enum MovementKind {
    SALE,
    VOID,
    RETURN,
    /** Goods that left with a sale which was then declined, or came back damaged with no receipt. */
    LOSS,
    GRN,
    GRN_REVERSAL,
    SUPPLIER_RETURN,
    ADJUSTMENT,
    COUNT,
    TRANSFER_OUT,
    TRANSFER_IN,
    TRANSFER_CANCEL,
    /** Moves a lot's shortfall onto another lot. It comes in pairs: first the one that was short. */
    SETTLEMENT,
    /** A cost of sales that moves no units: what a supplier's credit differs by from the stock that went back. */
    REVALUATION
}
