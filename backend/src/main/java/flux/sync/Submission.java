package flux.sync;

import flux.platform.Person;
import flux.protocol.operations.OperationType;
import flux.protocol.results.Reason;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An operation as it was taken in, which is all that judging it again needs.
 *
 * @param id the id it is kept under: {@code sentId}, unless that was taken
 * @param doubts what is wrong with where it came from, whatever it says
 * @param honoured whether the server had already applied it before a restore
 * @param memo what its handler chose to remember of the posting
 */
public record Submission(
        UUID id,
        UUID sentId,
        OperationType type,
        String hash,
        String content,
        Instant occurredAt,
        Instant receivedAt,
        Person actor,
        @Nullable UUID tillId,
        List<Reason> doubts,
        boolean honoured,
        @Nullable String memo) {

    /** Its time for rules that a clock running ahead must not bend. */
    public Instant plausibleTime() {
        return occurredAt.isAfter(receivedAt) ? receivedAt : occurredAt;
    }

    public Submission asHonoured(@Nullable String sealedMemo) {
        return new Submission(
                id, sentId, type, hash, content, occurredAt, receivedAt, actor, tillId, List.of(), true, sealedMemo);
    }

    Submission keptUnder(UUID otherId) {
        return new Submission(
                otherId, sentId, type, hash, content, occurredAt, receivedAt, actor, tillId, doubts, honoured, memo);
    }

    public Submission remembering(@Nullable String detail) {
        return new Submission(
                id, sentId, type, hash, content, occurredAt, receivedAt, actor, tillId, doubts, honoured, detail);
    }
}
