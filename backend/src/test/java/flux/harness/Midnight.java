package flux.harness;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;

/** Keeps a test's "today" from changing under it. */
public final class Midnight {
    private static final LocalTime TOO_LATE = LocalTime.of(23, 59);

    private Midnight() {}

    /** In the last minute of the day in UTC, where most tests' shops are, waits for the next day. */
    static void letPass() {
        Server.await("midnight has passed", () -> LocalTime.now(ZoneOffset.UTC).isBefore(TOO_LATE));
    }

    /** A zone in which it is now between noon and one, for a test that needs earlier hours of today. */
    public static String farthestZone() {
        return String.format(
                Locale.ROOT, "Etc/GMT%+d", LocalTime.now(ZoneOffset.UTC).getHour() - 12);
    }
}
