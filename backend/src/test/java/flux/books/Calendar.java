package flux.books;

import flux.books.documents.Stamp;
import flux.books.history.Story;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** Gives a story's days their dates. */
record Calendar(LocalDate firstDay) {
    /** Not UTC, so that a day taken in the wrong zone shows. */
    static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");

    /** Far enough back that a story is over, whatever the time of day. */
    static Calendar recent() {
        return new Calendar(LocalDate.now(ZONE).minusDays(Story.DAYS + 2));
    }

    LocalDate date(int day) {
        return firstDay.plusDays(day);
    }

    Instant instant(Stamp stamp) {
        return firstDay.atStartOfDay(ZONE).toInstant().plusSeconds(stamp.second());
    }
}
