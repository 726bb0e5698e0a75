package flux.protocol.results;

/** A held operation that is declined or withdrawn ends as {@code REJECTED}. */
public enum Outcome {
    APPLIED,
    HELD,
    REJECTED
}
