package flux.outgoing.sending;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How one try ended. {@code status} is the receiver's, and {@code retryAfter} how long it asked to be left alone. */
public record Attempt(@Nullable Integer status, @Nullable DeliveryFailure failure, Duration retryAfter) {
    private static final int GONE = 410;

    public enum DeliveryFailure {
        PRIVATE_ADDRESS,
        UNKNOWN_HOST,
        NO_CONNECTION,
        INSECURE,
        TIMED_OUT,
        /** Any answer but a 2xx, a redirect included. */
        REFUSED,
        /** Its listener was removed or turned off before its turn came. */
        UNWANTED,
        /** Too many newer ones were waiting. */
        OVERFLOW
    }

    public static Attempt failed(DeliveryFailure failure) {
        return new Attempt(null, failure, Duration.ZERO);
    }

    static Attempt answered(int status, @Nullable String retryAfter) {
        long seconds = retryAfter != null && retryAfter.matches("[0-9]{1,9}") ? Long.parseLong(retryAfter) : 0;
        return new Attempt(status, status / 100 == 2 ? null : DeliveryFailure.REFUSED, Duration.ofSeconds(seconds));
    }

    /** The receiver says that it wants nothing more, ever. */
    public boolean foundItGone() {
        return wasAnswered(GONE);
    }

    public boolean isWorthRepeating() {
        return failure != null && failure != DeliveryFailure.UNWANTED && !foundItGone();
    }

    public boolean wasAnswered(int expected) {
        return status != null && status == expected;
    }
}
