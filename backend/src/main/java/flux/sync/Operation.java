package flux.sync;

import flux.platform.Person;
import flux.protocol.operations.Body;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An operation as its handler sees it, with any corrections made. */
public record Operation<B extends Body>(Submission submission, B body) {
    public UUID id() {
        return submission.id();
    }

    /** One of several documents that the operation makes, each of which has an id of its own. */
    public <P extends Body> Operation<P> part(UUID documentId, P part) {
        return new Operation<>(submission.keptUnder(documentId), part);
    }

    public Person actor() {
        return submission.actor();
    }

    public Instant occurredAt() {
        return submission.occurredAt();
    }

    public Instant receivedAt() {
        return submission.receivedAt();
    }

    public @Nullable UUID tillId() {
        return submission.tillId();
    }

    public Instant plausibleTime() {
        return submission.plausibleTime();
    }
}
