package flux.cards;

/** Why a card's balance or a customer's points changed. */
public enum CardEntryKind {
    /** Sold, or topped up. */
    SOLD,
    /** Its sale was voided or returned. */
    TAKEN_BACK,
    SPENT,
    /** Given for goods that came back, which on a new card is store credit. */
    REFUNDED,
    /** Points for what the customer bought, or below zero, for what they brought back. */
    EARNED,
    /** Brought from a former till. */
    OPENING,
    ADJUSTED,
    /** Moved off a lost card, or onto its replacement. */
    REPLACED
}
