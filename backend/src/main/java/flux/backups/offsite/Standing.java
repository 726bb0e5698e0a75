package flux.backups.offsite;

import flux.backups.files.Setback;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The row of {@code off_site}: where copies go, those that are there, newest first, and how the last try failed. */
record Standing(Destination destination, List<OffSiteCopy> copies, Setback.@Nullable BackupFailure failure) {
    private static final Duration BETWEEN_COPIES = Duration.ofDays(1);
    private static final Duration AFTER_A_FAILURE = Duration.ofHours(1);

    /** A restored Flux disowns the copies of the one that it came from, which may be running still. */
    Standing asSeenIn(UUID epoch) {
        var own = copies.stream().filter(copy -> copy.epoch().equals(epoch)).toList();
        return new Standing(destination, own, failure);
    }

    boolean isDue(Instant now) {
        if (failure != null) {
            return !isWithin(AFTER_A_FAILURE, failure.at(), now);
        }
        return copies.isEmpty()
                || !copies.get(0).publicKey().equals(destination.publicKey())
                || !isWithin(BETWEEN_COPIES, copies.get(0).takenAt(), now);
    }

    /** A time still to come was noted under a wrong clock. */
    private static boolean isWithin(Duration span, Instant then, Instant now) {
        return !then.isAfter(now) && then.plus(span).isAfter(now);
    }
}
