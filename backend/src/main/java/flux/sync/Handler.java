package flux.sync;

import flux.protocol.access.Role;
import flux.protocol.operations.Body;

/** Judges one kind of operation and puts it in the books. It is all that sync knows of a business area. */
public interface Handler<B extends Body> {
    Class<B> body();

    /** Names what judging will look up, so that a whole push's needs are fetched together. */
    default void prepare(Books books, Operation<B> operation) {}

    /**
     * Notes every objection and changes nothing. The posting runs only if each objection is answered.
     *
     * @throws InvalidField if the operation is impossible
     */
    Posting judge(Books books, Operation<B> operation, Findings findings);

    /** The least role that may write off this operation's goods by declining it. */
    default Role mayLoseGoods(Books books, Operation<B> operation) {
        return Role.STORE_MANAGER;
    }

    /** Books what a declined or withdrawn operation has left behind in the real world, which may be nothing. */
    default void decline(Books books, Operation<B> operation, Takings takings, Aftermath aftermath) {}

    /** Work in progress, such as a draft, is kept out of the audit log. */
    default boolean audited() {
        return true;
    }
}
