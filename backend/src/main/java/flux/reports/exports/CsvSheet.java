package flux.reports.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.reports.Column;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;

/** CSV that a spreadsheet opens as it was meant: accents whole, text as text, and codes with all their digits. */
final class CsvSheet implements Sheet {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final Writer out;
    private List<Column> columns = List.of();

    CsvSheet(OutputStream stream) {
        out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    }

    @Override
    public void start(Contents contents, List<Column> all) throws IOException {
        columns = all;
        out.write(CsvText.BYTE_ORDER_MARK);
        CSVFormat.EXCEL.printRecord(
                out, all.stream().map(contents.words()::csvHeader).toArray());
    }

    @Override
    public void add(List<Object> cells) throws IOException {
        CSVFormat.EXCEL.printRecord(
                out,
                IntStream.range(0, cells.size())
                        .mapToObj(index -> text(columns.get(index), cells.get(index)))
                        .toArray());
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    private static String text(Column column, Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (cell instanceof LocalDateTime time) {
            return TIME.format(time);
        }
        var text = cell.toString();
        return column.type() == Column.ColumnType.CODE ? CsvText.ofCode(text) : CsvText.of(text);
    }
}
