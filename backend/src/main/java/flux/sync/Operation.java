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
