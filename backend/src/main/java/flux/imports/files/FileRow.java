package flux.imports.files;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code number} is the row's number as a spreadsheet would show it. Only a workbook's rows have a {@code sheet}. */
public record FileRow(@Nullable String sheet, int number, List<Cell> cells) {
    private static final Pattern RULE = Pattern.compile("[-=_*`~ ]+");

    public Cell cell(@Nullable Integer column) {
        return column != null && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    /** Where it is, in words that need no translation. */
    public String place() {
        return sheet == null ? String.valueOf(number) : number + " (" + sheet + ")";
    }

    public Stream<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    /** A rule drawn across a table, such as {@code -----}, says no more than an empty row. */
    public boolean saysNothing() {
        return cells.stream()
                .allMatch(cell -> cell.isEmpty() || RULE.matcher(cell.text()).matches());
    }
}
