package flux.reports.overview;

import flux.platform.http.Days;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The days that a period is compared with. */
public final class PeriodBefore {
    private static final int WEEK = 7;

    private PeriodBefore() {}

    /**
     * As many days, just before; for whole months, as many months; for less than a week, the same weekdays. A period that is still running is compared with the same
     * part of that.
     */
    public static Days.Range of(Days.Range days, LocalDate today) {
        var end = days.to().plusDays(1);
        var unit = days.from().getDayOfMonth() == 1 && end.getDayOfMonth() == 1 ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
        long length = unit.between(days.from(), end);
        long back = unit == ChronoUnit.DAYS ? Math.max(length, WEEK) : length;
        boolean isPartOver = today.isBefore(days.to()) && !today.isBefore(days.from());
        var last = isPartOver ? today.minus(back, unit) : end.minus(back, unit).minusDays(1);
        return new Days.Range(days.from().minus(back, unit), last);
    }

    /** For how things stood on a day: a month earlier, and from one month's end to the last. */
    static Days.Range ofStanding(LocalDate day) {
        var next = day.plusDays(1);
        var before = next.getDayOfMonth() == 1 ? next.minusMonths(1).minusDays(1) : day.minusMonths(1);
        return new Days.Range(before, before);
    }
}
