package flux.imports.columns;

import flux.imports.files.FileRow;
import flux.imports.files.Grid;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Subject;
import flux.platform.NameKey;
import flux.platform.Problem;
import flux.protocol.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A first pass over a file: where its rows are, and what each column holds. */
public final class Survey {
    private static final int ROWS_SAMPLED = 200;

    final Subject subject;
    final Sheets sheets;
    final Header header;
    final List<Column> columns = new ArrayList<>();

    private final ImportOptions options;
    private final List<FileRow> sample = new ArrayList<>();
    private int rows;

    public Survey(Path file, Subject subject, ImportOptions options) throws IOException {
        this.subject = subject;
        this.options = options;
        sheets = Sheets.of(Grid.of(file, options.encoding), subject, options);
        header = sheets.read().get(0);
        header.titles().forEach(this::addColumn);
        forEachRow(this::note);
        if (rows == 0) {
            throw Grid.unreadable("The file has a header, but no rows below it.");
        }
    }

    public void forEachRow(Consumer<FileRow> reader) {
        for (var each : sheets.read()) {
            each.grid().read(row -> {
                if (each.isAbove(row)) {
                    reader.accept(row);
                }
                return true;
            });
        }
    }

    public int rows() {
        return rows;
    }

    public List<FileRow> sample() {
        return sample;
    }

    public boolean hasHeader() {
        return !header.isMissing();
    }

    public List<String> titles() {
        return columns.stream().map(Column::title).toList();
    }

    /** The text's encoding, or the sheets that are read. */
    public String source() {
        return String.join(", ", sheets.used());
    }

    public List<String> sheets() {
        return sheets.all();
    }

    public List<String> unusedSheets() {
        return sheets.unused();
    }

    public List<FileRow> rowsAboveHeader() {
        return sheets.read().stream().flatMap(each -> each.above().stream()).toList();
    }

    /** A printed list repeats its titles on every page. */
    public boolean repeatsHeader(FileRow row) {
        return (!header.isMissing() && row.cells().equals(header.row().cells()))
                || header.above().stream().anyMatch(title -> title.cells().equals(row.cells()));
    }

    /** Whether a stray delimiter has pushed some of the row past the last column. */
    public boolean spills(FileRow row) {
        return row.cells().stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty());
    }

    /** The columns whose titles are these words, whether or not a field has them. */
    public List<Column> titled(String entry) {
        return columns.stream().filter(column -> column.is(entry)).toList();
    }

    /** A summary's closing balance comes last, after any opening balance and movements. */
    public Optional<Column> lastTitled(String entry) {
        return titled(entry).stream().reduce((earlier, later) -> later);
    }

    /** An accounts package's valuation of stock, as Tally prints it: groups, quantities, and rates that are costs. */
    public boolean isStockSummary() {
        return subject == Subject.ITEM
                && Stream.of("summary_name", "summary_rate", "summary_value")
                        .noneMatch(entry -> titled(entry).isEmpty());
    }

    /** The column that a parameter names. With no header, a cell of the first row serves as a title. */
    Column named(String parameter, String chosen) {
        return columns.stream()
                .filter(column -> chosen.equals("#" + (column.index() + 1))
                        || NameKey.of(
                                        header.isMissing()
                                                ? column.in(header.row()).text()
                                                : column.title())
                                .equals(NameKey.of(chosen)))
                .min(Comparator.comparing(column -> !column.label().equalsIgnoreCase(chosen)))
                .orElseThrow(() -> new Problem(422, "unknown_column", "The file has no column called " + chosen + ".")
                        .at(parameter)
                        .offering(columns.stream().map(Column::label).toList()));
    }

    private void note(FileRow row) {
        if (++rows > Limits.ROWS_PER_IMPORT) {
            throw Problem.tooLarge("An imported file may have at most 250,000 rows.");
        }
        if (sample.size() < ROWS_SAMPLED) {
            sample.add(row);
        }
        while ((!header.grid().canSpill() || (header.isMissing() && rows == 1))
                && columns.size() < row.cells().size()) {
            addColumn("");
        }
        if (!repeatsHeader(row)) {
            columns.forEach(column -> column.note(column.in(row)));
        }
    }

    private void addColumn(String title) {
        boolean mayHoldNumbers = ImportField.NUMBERS.stream()
                .anyMatch(field -> options.columnOf(field) != null
                        || HeaderWords.rank(subject, field, title) != HeaderWords.UNKNOWN
                        || HeaderWords.hintsAt(field, title));
        columns.add(new Column(columns.size(), title, mayHoldNumbers));
    }
}
