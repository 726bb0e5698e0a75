package flux.accounting.entries;

import flux.platform.http.Days;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The days that have been downloaded. */
final class HandedDays {
    private final List<Days.Range> ranges;

    HandedDays(List<Days.Range> ranges) {
        this.ranges =
                ranges.stream().sorted(Comparator.comparing(Days.Range::from)).toList();
    }

    boolean include(LocalDate day) {
        return ranges.stream().anyMatch(range -> range.includes(day));
    }

    /** The first day between these two that has not been. */
    Optional<LocalDate> firstFresh(LocalDate from, LocalDate to) {
        var day = from;
        for (var range : ranges) {
            if (range.includes(day)) {
                day = range.to().plusDays(1);
            }
        }
        return day.isAfter(to) ? Optional.empty() : Optional.of(day);
    }
}
