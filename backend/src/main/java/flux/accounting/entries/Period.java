package flux.accounting.entries;

import flux.platform.http.Days;
import java.time.LocalDate;

/**
 * The days that are asked for, which end no later than today.
 *
 * @param opens whether an entry of opening balances stands for all the days before
 */
public record Period(LocalDate from, LocalDate to, LocalDate today, boolean opens) {
    private static final LocalDate BEGINNING = LocalDate.of(1, 1, 1);

    public static Period of(Days.Range asked, LocalDate today, boolean opens) {
        var to = asked.to().isAfter(today) ? today : asked.to();
        return new Period(asked.from(), to, today, opens && !asked.from().isAfter(today));
    }

    /** The days that a download hands over. */
    Days.Range covered() {
        return new Days.Range(opens ? BEGINNING : from, to);
    }

    boolean hasBegun() {
        return !from.isAfter(to);
    }
}
