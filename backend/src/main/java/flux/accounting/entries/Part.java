package flux.accounting.entries;

import flux.accounting.postings.Line;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an entry says of one day.
 *
 * @param correction the number of its correcting entry, or 0 in the day's own
 */
record Part(LocalDate dated, int correction, LocalDate ofDay, List<Line> lines) {
    static List<Line> sum(Stream<Part> parts) {
        return Line.netted(parts.flatMap(part -> part.lines().stream()));
    }
}
