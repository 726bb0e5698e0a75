package flux.sharing;

import flux.platform.db.Transaction;
import java.util.List;

/**
 * A kind of change that is made once and reaches other branches. Make it a bean, and hand its entries to {@link
 * Outgoing#send}.
 *
 * @param <E> what the change says about one thing. It is stored as JSON, so it may gain only nullable fields.
 */
public interface SharedChange<E extends Record> {
    /** Is stored, so it never changes. */
    String name();

    Class<E> entry();

    /** What the Owner would call the thing that an entry is about. */
    String nameOf(E entry);

    /**
     * Makes and audits the change in one branch, under its lock and exactly once. A {@link Problem} undoes the whole
     * parcel there, and is shown to the Owner.
     */
    void apply(Visit<E> visit, List<E> entries);

    /** Tills get their turn between parcels. */
    default int entriesPerParcel() {
        return 500;
    }

    /** Adds what was too large to store a second time, from the branch where the change was made. Keeps the order. */
    default List<E> unpack(Transaction origin, List<E> entries) {
        return entries;
    }

    /** What to send when the Owner tries these again, by which time they may be out of date. */
    default List<E> again(Transaction origin, List<E> entries) {
        return entries;
    }
}
