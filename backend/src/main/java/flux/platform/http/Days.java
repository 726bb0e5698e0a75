package flux.platform.http;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.Require;
import flux.protocol.changes.Branch;
import java.time.Instant;
import java.time.LocalDate;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The {@code from} and {@code to} of a request: business days, both included. Each defaults to today. */
public class Days {
    public record Range(LocalDate from, LocalDate to) {
        public boolean includes(LocalDate day) {
            return !day.isBefore(from) && !day.isAfter(to);
        }
    }

    @RestQuery
    @Nullable
    LocalDate from;

    @RestQuery
    @Nullable
    LocalDate to;

    public Range in(Branch branch) {
        var today = branch.businessDay(Instant.now());
        var last = to != null ? to : from != null && from.isAfter(today) ? from : today;
        var range = new Range(requireNonNullElse(from, last), last);
        Require.that(!range.from().isAfter(range.to()), "from", "must not be after to");
        return range;
    }
}
