package flux.imports.files;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** CSV, TSV and their kin. */
record TextGrid(Path file, Encodings.Encoding encoding, char delimiter) implements Grid {
    private static final int LONGEST_ROW = 1 << 20;

    static List<Grid> readingsOf(Path file, @Nullable String encoding) throws IOException {
        var found = encoding == null ? Encodings.detect(file) : Encodings.named(encoding);
        return ",;\t|"
                .chars()
                .<Grid>mapToObj(delimiter -> new TextGrid(file, found, (char) delimiter))
                .toList();
    }

    @Override
    public String source() {
        return encoding.charset().name();
    }

    @Override
    public boolean isEncodingGuessed() {
        return encoding.isGuessed();
    }

    @Override
    public void read(Predicate<FileRow> reader) {
        var format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(false)
                .get();
        int number = 0;
        try (var text = new RowBound(withoutByteOrderMark());
                var parser = format.parse(text)) {
            for (var rows = parser.iterator(); hasNext(rows, number); ) {
                var row = new FileRow(
                        null,
                        ++number,
                        rows.next().stream()
                                .limit(MOST_COLUMNS)
                                .map(Cell::ofText)
                                .toList());
                text.sinceRow = 0;
                if (!row.saysNothing() && !reader.test(row)) {
                    return;
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Reader withoutByteOrderMark() throws IOException {
        var text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), encoding.charset()));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private static boolean hasNext(Iterator<?> rows, int rowsRead) {
        try {
            return rows.hasNext();
        } catch (UncheckedIOException broken) {
            throw Grid.unreadable(
                    "Row " + (rowsRead + 1) + " opens a quotation mark that is never closed, or is longer than 1 MB.");
        }
    }

    /** Keeps one runaway row from filling the memory. */
    private static final class RowBound extends FilterReader {
        int sinceRow;

        RowBound(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (sinceRow > LONGEST_ROW) {
                throw new IOException("The row is too long");
            }
            int read = super.read(into, offset, length);
            sinceRow += read;
            return read;
        }
    }
}
