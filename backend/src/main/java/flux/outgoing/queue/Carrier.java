package flux.outgoing.queue;

import flux.outgoing.sending.Attempt;
import flux.sync.Listener;

/** Takes the messages of one channel to their listeners. */
public interface Carrier {
    Listener.Channel channel();

    Backoff backoff();

    /** Blocks while it tries once. No transaction may be open meanwhile. */
    Attempt deliver(Message message);

    /** Now and then, forgets the listeners that will never want another message. */
    default void tidy() {}
}
