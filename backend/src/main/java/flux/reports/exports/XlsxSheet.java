package flux.reports.exports;

import static java.util.Objects.requireNonNull;

import flux.reports.Column;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Strings are written inline, so they are never formulas and are never kept in memory. */
final class XlsxSheet implements Sheet {
    private static final int ROWS_PER_FLUSH = 1_000;

    /** Import knows this name, and passes the sheet over. */
    private static final String NOTES_SHEET = "Flux info";

    private final Workbook workbook;
    private List<Column> columns = List.of();
    private List<String> titles = List.of();
    private @Nullable Worksheet sheet;
    private @Nullable Contents about;
    private int sheets;
    private int row;

    XlsxSheet(OutputStream out) {
        workbook = new Workbook(out, "Flux", null);
    }

    @Override
    public void start(Contents contents, List<Column> allColumns) {
        columns = allColumns;
        titles = columns.stream()
                .map(column -> contents.words().heading(contents.report(), column))
                .toList();
        about = contents;
        startSheet();
    }

    @Override
    public void add(List<Object> cells) throws IOException {
        if (row == Worksheet.MAX_ROWS) {
            requireNonNull(sheet).finish();
            startSheet();
        }
        var current = requireNonNull(sheet);
        for (int index = 0; index < cells.size(); index++) {
            write(current, index, cells.get(index));
        }
        if (++row % ROWS_PER_FLUSH == 0) {
            current.flush();
        }
    }

    /** What the rows are has a last sheet to itself, so that the first can be sorted, summed and imported as it is. */
    @Override
    public void finish() throws IOException {
        requireNonNull(sheet).finish();
        var contents = requireNonNull(about);
        var last = workbook.newWorksheet(NOTES_SHEET);
        last.width(0, 18);
        last.width(1, 60);
        int line = 0;
        for (var fact : contents.facts()) {
            last.inlineString(line, 0, fact.label());
            last.style(line, 0).bold().set();
            last.inlineString(line++, 1, fact.text());
        }
        workbook.finish();
    }

    private void startSheet() {
        sheet = workbook.newWorksheet("Flux " + ++sheets);
        sheet.freezePane(0, 1);
        for (int index = 0; index < titles.size(); index++) {
            sheet.width(index, columns.get(index).type() == Column.ColumnType.TEXT ? 32 : 18);
            sheet.inlineString(0, index, titles.get(index));
            sheet.style(0, index).bold().set();
        }
        row = 1;
    }

    private void write(Worksheet current, int column, Object cell) {
        if (cell instanceof BigDecimal number) {
            current.value(row, column, number);
            if (columns.get(column).type() == Column.ColumnType.MONEY && number.scale() > 0) {
                current.style(row, column)
                        .format("#,##0." + "0".repeat(number.scale()))
                        .set();
            }
        } else if (cell instanceof LocalDate day) {
            current.value(row, column, day);
            current.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell instanceof LocalDateTime time) {
            current.value(row, column, time);
            current.style(row, column).format("yyyy-mm-dd hh:mm").set();
        } else if (!cell.equals("")) {
            current.inlineString(row, column, cell.toString());
        }
    }
}
