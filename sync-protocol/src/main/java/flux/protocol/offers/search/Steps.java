package flux.protocol.offers.search;

/** Bounds a search by the work that it counts, so that a slow till and a fast one charge the same. */
final class Steps {
    /** What it costs to keep something in memory, against 1 for a look at it. */
    static final int TO_KEEP = 20;

    private long left;

    Steps(long allowed) {
        left = allowed;
    }

    /** Whether there were still that many. */
    boolean take(long count) {
        left -= count;
        return left >= 0;
    }

    boolean ranOut() {
        return left < 0;
    }
}
