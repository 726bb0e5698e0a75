package flux.sales.traces;

/** What can be done at a till without leaving a document. Each is also a word of the reports. */
public enum TraceKind {
    /** Some goods were taken off a bill. */
    REMOVAL,
    /** A whole bill was given up. */
    CLEARING,
    REPRINT,
    DRAWER_OPENING
}
