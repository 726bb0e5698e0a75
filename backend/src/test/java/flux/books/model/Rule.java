package flux.books.model;

/** The rules of cost that only some histories call on. The model notes each that it uses. */
public enum Rule {
    FIRST_COST_REACHES_BACK,
    COST_STAYS_UNKNOWN,
    SHORTFALL_SETTLED,
    SHORTFALL_UNDONE,
    SHORTFALL_LEFT_OPEN,
    SUPPLIER_CREDITS_BEYOND_RECEIPTS,
    SUPPLIER_CREDIT_LEAVES_A_GAP,
    TRANSFER_LEAVES_SHORT,
    TRANSFER_OF_UNKNOWN_VALUE
}
