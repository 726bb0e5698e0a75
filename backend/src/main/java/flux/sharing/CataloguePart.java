package flux.sharing;

import flux.platform.db.Transaction;

/** Something that a new branch starts with, and that brings a branch up to date. Make it a bean. */
public interface CataloguePart {
    /** In the order of sending, since items name what is in the lists. */
    enum Stage {
        LISTS,
        ITEMS,
        AFTER_ITEMS
    }

    /** What gives way in the other branch. With neither, it only gains what it lacks. */
    record Overwrite(boolean details, boolean prices) {}

    Stage stage();

    void sendAll(Transaction transaction, Outgoing outgoing, Overwrite overwrite);

    /** To a branch that is being opened. */
    default void sendToStart(Transaction transaction, Outgoing outgoing) {
        sendAll(transaction, outgoing, new Overwrite(false, false));
    }
}
