package flux.imports.columns;

import static java.util.Objects.requireNonNullElse;

import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Grid;
import flux.imports.files.Numbers;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Subject;
import flux.protocol.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The row that titles a grid's columns. Where {@code isMissing}, it is the first row of data instead.
 * {@code known} counts the fields that it names, and {@code regularity} says how well the grid splits into columns.
 */
record Header(
        Grid grid,
        FileRow row,
        List<String> titles,
        List<FileRow> above,
        long known,
        long regularity,
        boolean isMissing) {
    static final Comparator<Header> BY_PROMISE =
            Comparator.comparingLong(Header::known).thenComparingLong(Header::regularity);

    private static final int ROWS_SEARCHED = 30;
    private static final int ROWS_STACKED = 3;

    /** The row that names the most fields; of equals, the first that is as wide as half the widest. */
    static Optional<Header> of(Grid grid, Subject subject, ImportOptions options) {
        var rows = new ArrayList<FileRow>();
        grid.read(row -> rows.add(row) && rows.size() < ROWS_SEARCHED);
        long widest = rows.stream().mapToLong(row -> row.filled().count()).max().orElse(0);
        var known = rows.stream()
                .map(row -> requireNonNullElse(options.header, true) ? fieldsNamed(row, subject, options) : 0)
                .toList();
        return IntStream.range(0, rows.size())
                .boxed()
                .max(Comparator.<Integer, Long>comparing(known::get)
                        .thenComparing(at -> rows.get(at).filled().count() * 2 > widest))
                .map(at -> {
                    var row = rows.get(at);
                    var above = List.copyOf(rows.subList(0, at));
                    boolean isMissing = !requireNonNullElse(options.header, known.get(at) > 0 || !holdsValues(row));
                    var titles = isMissing ? List.<String>of() : stackedTitles(row, above, subject);
                    return new Header(grid, row, titles, above, known.get(at), regularity(rows), isMissing);
                });
    }

    boolean isAbove(FileRow other) {
        return other.number() > row.number() || (isMissing && other.number() == row.number());
    }

    boolean names(Subject subject, ImportField field) {
        return titles.stream().anyMatch(title -> HeaderWords.rank(subject, field, title) != HeaderWords.UNKNOWN);
    }

    boolean hasTitlesOf(Header other) {
        return !isMissing && keys().equals(other.keys());
    }

    private List<String> keys() {
        return titles.stream().map(HeaderWords::key).toList();
    }

    /** One word that happens to be a title does not make a header of a row with figures in it. */
    private static long fieldsNamed(FileRow row, Subject subject, ImportOptions options) {
        var titles = row.filled()
                .map(Cell::text)
                .filter(title -> title.length() <= Limits.NAME_LENGTH)
                .toList();
        boolean holdsValues = holdsValues(row);
        long named = subject.fields().stream()
                .filter(field -> titles.stream()
                        .anyMatch(title -> HeaderWords.rank(subject, field, title) != HeaderWords.UNKNOWN
                                || (!holdsValues
                                        && ((field == ImportField.PRICE && HeaderWords.hintsAt(field, title))
                                                || title.equalsIgnoreCase(options.columnOf(field))))))
                .count();
        boolean titlesTheName = titles.stream()
                .anyMatch(title -> HeaderWords.rank(subject, ImportField.NAME, title) != HeaderWords.UNKNOWN);
        return holdsValues && named == 1 && !titlesTheName ? 0 : named;
    }

    private static boolean holdsValues(FileRow row) {
        return row.filled().anyMatch(cell -> Numbers.isNumber(cell) || Looks.isEmail(cell) || Looks.isPhone(cell));
    }

    /** A printed report spreads its header over several rows, so a gap takes the title above it. */
    private static List<String> stackedTitles(FileRow row, List<FileRow> above, Subject subject) {
        return IntStream.range(0, row.cells().size())
                .mapToObj(index -> row.cell(index).isEmpty()
                        ? above.stream()
                                .skip(Math.max(0, above.size() - ROWS_STACKED))
                                .map(upper -> upper.cell(index).text())
                                .filter(title -> HeaderWords.namesAField(subject, title))
                                .reduce((upper, lower) -> lower)
                                .orElse("")
                        : row.cell(index).text())
                .toList();
    }

    /** The cells in rows of the commonest width. A wrong delimiter gives rows of one cell, or of many widths. */
    private static long regularity(List<FileRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .mapToLong(width -> (width.getKey() - 1) * width.getValue())
                .max()
                .orElse(0);
    }
}
