package flux.sync;

import flux.protocol.results.Reason;

/** Takes what is worth a manager's look, and is no reason to keep an operation out of the books. */
public interface Flags {
    /** For a trial, or for work that nobody will review. */
    Flags IGNORED = reason -> {};

    void flag(Reason reason);
}
