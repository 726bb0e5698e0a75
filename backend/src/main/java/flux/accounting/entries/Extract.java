package flux.accounting.entries;

import flux.accounting.accounts.LedgerAccount;
import flux.accounting.postings.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A period of the journal, as a download would give it now: what was handed over stands, and the rest is read afresh. */
public final class Extract {
    private final Period period;
    private final HandedDays handed;
    private final List<Part> stored;
    private final List<Part> unhanded = new ArrayList<>();
    private final NavigableMap<LocalDate, List<Line>> changes = new TreeMap<>();

    /** @param books the lines of every day up to the period's last, as the books now stand */
    Extract(Period period, Map<LocalDate, List<Line>> books, HandedDays handed, List<Part> stored) {
        this.period = period;
        this.handed = handed;
        this.stored = stored;
        var given = stored.stream().collect(Collectors.groupingBy(Part::ofDay));
        var days = new TreeSet<>(books.keySet());
        days.addAll(given.keySet());
        for (var day : days.headSet(period.to(), true)) {
            var lines = Line.between(
                    Part.sum(given.getOrDefault(day, List.of()).stream()), books.getOrDefault(day, List.of()));
            if (lines.isEmpty()) {
                continue;
            }
            if (handed.include(day)) {
                changes.put(day, lines);
            } else {
                unhanded.add(new Part(day, 0, day, lines));
            }
        }
        dateOfCorrection().ifPresent(this::correctOn);
    }

    public Period period() {
        return period;
    }

    public List<Entry> entries() {
        var byEntry =
                new TreeMap<Part, List<Part>>(Comparator.comparing(Part::dated).thenComparing(Part::correction));
        parts().filter(part -> !part.dated().isBefore(period.from()))
                .forEach(part -> byEntry.computeIfAbsent(part, first -> new ArrayList<>())
                        .add(part));
        return Stream.concat(opening().stream(), byEntry.values().stream().map(this::entryOf))
                .toList();
    }

    /** At the end of the period. */
    public List<Line> balances() {
        return Part.sum(parts());
    }

    public boolean hasEarlierEntries() {
        return earlier().findAny().isPresent();
    }

    /** Days that have changed since they were handed over, and whose correction must wait for a later period. */
    public List<LocalDate> changedDays() {
        return comeToNothing(changes) ? List.of() : List.copyOf(changes.keySet());
    }

    /** What a download adds to those before it. */
    List<Part> newParts() {
        return unhanded.stream()
                .filter(part -> period.covered().includes(part.dated()))
                .toList();
    }

    /** A correction never joins a past day that has been handed over, and never comes before a day that it corrects. */
    private Optional<LocalDate> dateOfCorrection() {
        if (changes.isEmpty() || !period.hasBegun()) {
            return Optional.empty();
        }
        if (period.to().equals(period.today())) {
            return firstFreshAfter(changes.lastKey()).or(() -> Optional.of(period.today()));
        }
        return changes.descendingKeySet().stream()
                .flatMap(day -> firstFreshAfter(day).stream())
                .findFirst();
    }

    private Optional<LocalDate> firstFreshAfter(LocalDate day) {
        return handed.firstFresh(day.isBefore(period.from()) ? period.from() : day, period.to());
    }

    private void correctOn(LocalDate date) {
        var due = changes.headMap(date, true);
        if (!comeToNothing(due)) {
            int number = stored.stream().mapToInt(Part::correction).max().orElse(0) + 1;
            due.forEach((day, lines) -> unhanded.add(new Part(date, number, day, lines)));
        }
        due.clear();
    }

    private static boolean comeToNothing(Map<LocalDate, List<Line>> lines) {
        return Line.netted(lines.values().stream().flatMap(List::stream)).isEmpty();
    }

    private Stream<Part> parts() {
        return Stream.concat(stored.stream(), unhanded.stream())
                .filter(part -> !part.dated().isAfter(period.to()));
    }

    private Stream<Part> earlier() {
        return parts().filter(part -> part.dated().isBefore(period.from()));
    }

    private Entry entryOf(List<Part> parts) {
        var first = parts.get(0);
        var lines = Part.sum(parts.stream());
        if (first.correction() == 0) {
            return new Entry(
                    Entry.JournalEntryKind.DAY, first.dated(), 0, List.of(), lines, handed.include(first.dated()));
        }
        var days = parts.stream().map(Part::ofDay).sorted().toList();
        return new Entry(
                Entry.JournalEntryKind.CORRECTION,
                first.dated(),
                first.correction(),
                days,
                lines,
                stored.contains(first));
    }

    /** The profit so far is part of what the shop opens with, and not income of the period. */
    private Optional<Entry> opening() {
        var lines = Line.netted(Part.sum(earlier()).stream()
                .map(line ->
                        line.account().isProfitOrLoss() ? new Line(LedgerAccount.OPENING, "", line.amount()) : line));
        if (!period.opens() || lines.isEmpty()) {
            return Optional.empty();
        }
        var eve = period.from().minusDays(1);
        boolean isFixed = handed.firstFresh(period.covered().from(), eve).isEmpty();
        return Optional.of(new Entry(Entry.JournalEntryKind.OPENING, eve, 0, List.of(), lines, isFixed));
    }
}
