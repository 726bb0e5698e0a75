package flux.sync;

/** Puts a judged operation in the books. */
public interface Posting {
    /** For an operation that cannot be posted as it stands, or that posts nothing. */
    Posting NOTHING = posted -> {};

    void post(Posted posted);
}
