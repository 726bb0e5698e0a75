package flux.protocol.results;

import flux.protocol.access.Role;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An operation's present outcome.
 *
 * @param id the id as it was sent, or empty if none could be read
 * @param hash of the content, which tells two operations with one id apart; absent if there is no content to hash
 * @param keptAs the id under which the server keeps it, if its own was taken
 * @param needs the least role that can decide it, while it is held
 * @param decidedBy the name of whoever approved or declined it
 * @param note what they said
 * @param seal the server's signature on this outcome, to send back with the operation after a restore
 */
public record Result(
        String id,
        @Nullable String hash,
        Outcome outcome,
        List<Reason> reasons,
        List<Reason> flags,
        @Nullable UUID keptAs,
        @Nullable Role needs,
        @Nullable String decidedBy,
        @Nullable String note,
        @Nullable String seal) {}
