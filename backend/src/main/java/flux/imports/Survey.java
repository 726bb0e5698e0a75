package flux.imports;

import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Grid;
import flux.imports.files.Numbers;
import flux.platform.Problem;
import flux.protocol.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A first pass over a file: which reading has a header, and what each column holds. */
final class Survey {
    private static final int ROWS_SEARCHED = 30;
    private static final int ROWS_SAMPLED = 200;

    /** What the cells of one column show about how its numbers are written. */
    static final class Contents {
        int filled;

        @Nullable
        String ambiguous;

        final Set<Numbers.DecimalMark> marks = EnumSet.noneOf(Numbers.DecimalMark.class);
    }

    private record Candidate(Grid grid, FileRow header, long known, long width) {}

    final Grid grid;
    final FileRow header;
    final List<FileRow> sample = new ArrayList<>();
    final List<Contents> columns;
    int rows;
    int lastRow;

    Survey(List<Grid> readings, Subject subject, ImportOptions options) {
        var best = findHeader(readings, subject, options);
        grid = best.grid();
        header = best.header();
        columns = header.cells().stream().map(title -> new Contents()).toList();
        var numeric = header.texts().stream()
                .map(title -> mayHoldNumbers(subject, title, options))
                .toList();
        forEachRow(row -> {
            if (++rows > Limits.ROWS_PER_IMPORT) {
                throw Problem.tooLarge("An imported file may have at most 250,000 rows.");
            }
            lastRow = row.number();
            if (sample.size() < ROWS_SAMPLED) {
                sample.add(row);
            }
            for (int index = 0; index < columns.size(); index++) {
                note(columns.get(index), row.cell(index), numeric.get(index));
            }
        });
        if (rows == 0) {
            throw Grid.unreadable("The file has a header, but no rows below it.");
        }
    }

    void forEachRow(Consumer<FileRow> reader) {
        grid.read(row -> {
            if (row.number() > header.number()) {
                reader.accept(row);
            }
            return true;
        });
    }

    /** Whether most of the column's first filled cells pass the test. */
    boolean mostly(int column, Predicate<Cell> test) {
        var filled = sample.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return filled.stream().filter(test).count() * 2 > filled.size();
    }

    private static void note(Contents contents, Cell cell, boolean numeric) {
        if (cell.isEmpty()) {
            return;
        }
        contents.filled++;
        if (numeric) {
            Numbers.markShownBy(cell).ifPresent(contents.marks::add);
            if (contents.ambiguous == null && Numbers.isAmbiguous(cell)) {
                contents.ambiguous = cell.text();
            }
        }
    }

    private static boolean mayHoldNumbers(Subject subject, String title, ImportOptions options) {
        return ImportField.NUMBERS.stream()
                .anyMatch(field -> options.columnOf(field) != null
                        || HeaderWords.rank(subject, field, title) != HeaderWords.UNKNOWN);
    }

    /** The header is the row that names the most fields; of equals, the widest, and then the first. */
    private static Candidate findHeader(List<Grid> readings, Subject subject, ImportOptions options) {
        var candidates = new ArrayList<Candidate>();
        Problem unreadable = null;
        for (var grid : readings) {
            int before = candidates.size();
            try {
                grid.read(row -> {
                    long known = subject.fields().stream()
                            .filter(field -> names(row, subject, field, options.columnOf(field)))
                            .count();
                    long width =
                            row.cells().stream().filter(cell -> !cell.isEmpty()).count();
                    candidates.add(new Candidate(grid, row, known, width));
                    return candidates.size() - before < ROWS_SEARCHED;
                });
            } catch (Problem withThisDelimiter) {
                unreadable = withThisDelimiter;
            }
        }
        if (candidates.isEmpty()) {
            throw unreadable != null ? unreadable : Grid.unreadable("The file has no rows.");
        }
        return Collections.max(
                candidates,
                Comparator.comparingLong(Candidate::known)
                        .thenComparingLong(candidate -> Math.min(candidate.width(), 2)));
    }

    private static boolean names(FileRow row, Subject subject, ImportField field, @Nullable String chosen) {
        return row.texts().stream()
                .anyMatch(title -> title.length() <= Limits.NAME_LENGTH
                        && (HeaderWords.rank(subject, field, title) != HeaderWords.UNKNOWN
                                || title.equalsIgnoreCase(chosen)));
    }
}
