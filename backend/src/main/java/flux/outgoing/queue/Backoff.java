package flux.outgoing.queue;

import flux.outgoing.sending.Attempt;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** How long to wait after each failure in turn. After the last of them, a message is given up. */
public record Backoff(List<Duration> waits) {
    private static final Duration LONGEST_ASKED = Duration.ofDays(1);

    /** Takes ISO 8601 times without their {@code PT}, such as {@code 5S} and {@code 2H}. */
    public static Backoff of(String... waits) {
        return new Backoff(
                Stream.of(waits).map(wait -> Duration.parse("PT" + wait)).toList());
    }

    /** Nothing, if there is to be no further attempt. Up to a tenth is added, so that what failed together spreads out. */
    Optional<Duration> after(int attempts, Attempt last) {
        if (!last.isWorthRepeating() || attempts > waits.size()) {
            return Optional.empty();
        }
        var asked = Collections.min(List.of(last.retryAfter(), LONGEST_ASKED));
        var wait = Collections.max(List.of(waits.get(attempts - 1), asked));
        return Optional.of(wait.plusMillis(ThreadLocalRandom.current().nextLong(wait.toMillis() / 10)));
    }
}
