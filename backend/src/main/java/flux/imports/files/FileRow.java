package flux.imports.files;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code number} is the row's number as a spreadsheet would show it. */
public record FileRow(int number, List<Cell> cells) {
    private static final Pattern RULE = Pattern.compile("[-=_*`~ ]+");

    public Cell cell(@Nullable Integer column) {
        return column != null && column < cells.size() ? cells.get(column) : Cell.EMPTY;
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
