package flux.imports.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code number} is the row's number as a spreadsheet would show it. */
public record FileRow(int number, List<Cell> cells) {
    public Cell cell(@Nullable Integer column) {
        return column != null && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    public boolean isEmpty() {
        return cells.stream().allMatch(Cell::isEmpty);
    }
}
