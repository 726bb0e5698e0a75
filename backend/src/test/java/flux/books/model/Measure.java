package flux.books.model;

/** What a figure measures. Each is the change within one day. */
public enum Measure {
    // Of an item.
    UNITS,
    VALUE,
    SALES,
    COST_OF_SALES,
    WRITTEN_OFF,
    COUNTED_SHORT,
    COUNTED_OVER,
    COST_SET_DOWN,
    COST_SET_UP,
    LOST_IN_TRANSIT,
    RETURNED_DAMAGED,

    // Of a supplier.
    DELIVERIES,
    RECEIVED,
    SENT_BACK,
    RETURNS,
    PAYABLE,

    // Of a customer.
    OWED,
    ON_CARD,
    POINTS,

    // Of another branch.
    OWED_FOR_CARDS,

    // Of a method of payment.
    DRAWER
}
