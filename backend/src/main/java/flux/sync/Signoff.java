package flux.sync;

import flux.platform.Person;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who approved or declined an operation, when, how and why. */
public record Signoff(Person by, Way way, Instant at, String note) {
    public enum Way {
        AT_TILL,
        AHEAD,
        AFTERWARDS
    }

    public static @Nullable String nameOf(@Nullable Signoff signoff) {
        return signoff == null ? null : signoff.by().name();
    }
}
