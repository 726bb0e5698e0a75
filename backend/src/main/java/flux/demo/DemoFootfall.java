package flux.demo;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When customers come to a grocer that never shuts. A day is the same whenever it is asked for, so it can be resumed. */
record DemoFootfall(ZoneId zone, int salesPerDay, long seed) {
    /** However early it is, a day that is being looked at has had this many customers. */
    static final int FEWEST = 4;

    /** Percent of the usual, from Monday. */
    private static final List<Integer> DAYS = List.of(88, 82, 90, 100, 125, 145, 80);

    /** Each hour's weight, from midnight: on the way to work, at lunch and on the way home. */
    private static final List<Integer> WEEKDAY =
            List.of(3, 1, 1, 0, 0, 1, 3, 9, 14, 8, 7, 9, 18, 16, 8, 10, 14, 22, 19, 11, 7, 5, 4, 3);

    private static final List<Integer> WEEKEND =
            List.of(4, 2, 1, 0, 0, 0, 1, 3, 7, 14, 21, 24, 22, 18, 15, 13, 12, 10, 8, 6, 5, 4, 3, 3);

    /** The last minute of an hour is left free, and with it the day's end, for cashing up. */
    private static final int SECONDS_OF_AN_HOUR = 3_540;

    List<Instant> on(LocalDate day) {
        var random = new SplittableRandom(seed + day.toEpochDay());
        var hours = day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 ? WEEKDAY : WEEKEND;
        var tickets = IntStream.range(0, hours.size())
                .flatMap(hour -> IntStream.range(0, hours.get(hour)).map(ticket -> hour))
                .toArray();
        int count = salesPerDay * DAYS.get(day.getDayOfWeek().getValue() - 1) * random.nextInt(90, 111) / 10_000;
        var times = new ArrayList<Instant>();
        for (int customer = 0; customer < count; customer++) {
            // Each is drawn from its own slice of the day, so that even a few show the day's shape.
            int hour = tickets[(customer * tickets.length + random.nextInt(tickets.length)) / count];
            times.add(day.atTime(hour, 0).atZone(zone).toInstant().plusSeconds(random.nextInt(1, SECONDS_OF_AN_HOUR)));
        }
        return times.stream().sorted().toList();
    }

    /** Those of the day who come after one moment and by another. */
    List<Instant> between(LocalDate day, Instant after, Instant until) {
        return on(day).stream()
                .filter(time -> time.isAfter(after) && !time.isAfter(until))
                .toList();
    }

    /** As {@link #between}, with as many more as bring a day that has had {@code served} up to {@link #FEWEST}. */
    List<Instant> neverEmpty(LocalDate day, Instant after, Instant until, long served) {
        var due = between(day, after, until);
        long missing = FEWEST - served - due.size();
        var step = Duration.between(after, until).dividedBy(Math.max(missing, 0) + 1);
        var more = Stream.iterate(after.plus(step), time -> time.plus(step))
                .limit(Math.max(missing, 0))
                .map(time -> time.truncatedTo(ChronoUnit.MILLIS));
        return Stream.concat(due.stream(), more).sorted().toList();
    }
}
