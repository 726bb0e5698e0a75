package flux.repricing;

import flux.platform.Problem;
import flux.protocol.InvalidField;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;

/** A date and a time of day, as the clock on a branch's wall shows them. */
final class StartTime {
    private static final Duration FURTHEST = Duration.ofDays(2 * 366);

    private StartTime() {}

    /** A time that the clocks skip is an hour later, and one that they repeat is the first of the two. */
    static Instant in(Branch branch, String text) {
        try {
            return LocalDateTime.parse(text)
                    .atZone(ZoneId.of(branch.timeZone()))
                    .toInstant()
                    .truncatedTo(ChronoUnit.MILLIS);
        } catch (DateTimeParseException malformed) {
            throw new InvalidField("startsAt", "must be a time in the branch's zone, such as 2027-01-01T00:00");
        }
    }

    static String onTheWall(Branch branch, Instant start) {
        return LocalDateTime.ofInstant(start, ZoneId.of(branch.timeZone())).toString();
    }

    static void requireAhead(Branch branch, String text) {
        var start = in(branch, text);
        var now = Instant.now();
        if (!start.isAfter(now)) {
            throw new Problem(422, "time_passed", "That time has passed in " + branch.name() + ".").at("startsAt");
        }
        Require.that(start.isBefore(now.plus(FURTHEST)), "startsAt", "must be within two years");
    }
}
