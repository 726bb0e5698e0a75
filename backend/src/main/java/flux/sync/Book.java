package flux.sync;

/** One area's data for the length of a push: read in a few queries, changed in memory, written at the end. */
public interface Book {
    void write();
}
