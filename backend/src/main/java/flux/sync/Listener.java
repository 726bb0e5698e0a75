package flux.sync;

import flux.platform.Ids;
import flux.protocol.operations.OperationType;
import java.util.List;
import java.util.UUID;

/** A webhook, or a manager's browser, with the events that it wants to hear of. */
public record Listener(UUID id, Channel channel, List<String> events) {
    /** Among a webhook's events, this stands for every type of operation. */
    public static final String EVERYTHING = "*";

    /** In the place of a listener's branch. */
    public static final UUID EVERY_BRANCH = Ids.FIRST;

    public enum Channel {
        /** Hears of operations that were posted. */
        WEBHOOK,
        /** Hears of operations that wait for a decision. */
        ALERT
    }

    public boolean wants(OperationType type) {
        return events.contains(EVERYTHING) || events.contains(type.wireName());
    }
}
