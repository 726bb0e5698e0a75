package flux.imports.files;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook, read as a stream. */
record WorkbookGrid(Path file, int index, String source, boolean isHidden) implements Grid {
    private static final long MOST_UNPACKED_BYTES = 300L << 20;

    /** Everything but the sheets themselves is held in memory. */
    private static final long MOST_BYTES_IN_MEMORY = 32L << 20;

    private static final int MOST_SHEETS = 1_000;
    private static final int MOST_EXPONENT = 40;

    /** Where one of Flux's own exports says what it holds. */
    private static final String NOTES_SHEET = "Flux info";

    static List<Grid> sheetsOf(Path file) {
        try {
            requireModest(file);
            try (var workbook = open(file)) {
                if (workbook.getSheets().count() > MOST_SHEETS) {
                    throw Problem.tooLarge("A workbook may have at most 1,000 sheets. Save the one to import as CSV.");
                }
                return workbook.getSheets()
                        .filter(sheet ->
                                sheet.getIndex() == 0 || !sheet.getName().equals(NOTES_SHEET))
                        .<Grid>map(sheet -> new WorkbookGrid(file, sheet.getIndex(), sheet.getName(), isHidden(sheet)))
                        .toList();
            }
        } catch (Problem refusal) {
            throw refusal;
        } catch (IOException | RuntimeException broken) {
            throw damaged();
        }
    }

    private static boolean isHidden(Sheet sheet) {
        return sheet.getVisibility() == SheetVisibility.HIDDEN || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
    }

    @Override
    public void read(Predicate<FileRow> reader) {
        try (var workbook = open(file);
                var stream = workbook.getSheet(index).orElseThrow().openStream()) {
            var rows = stream.iterator();
            for (var row = next(rows); row != null; row = next(rows)) {
                if (!row.saysNothing() && !reader.test(row)) {
                    return;
                }
            }
        } catch (IOException broken) {
            throw damaged();
        }
    }

    private @Nullable FileRow next(Iterator<Row> rows) {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            var row = rows.next();
            return new FileRow(
                    source,
                    row.getRowNum(),
                    IntStream.range(0, Math.min(row.getCellCount(), MOST_COLUMNS))
                            .mapToObj(at -> cellOf(row.getCell(at)))
                            .toList());
        } catch (RuntimeException broken) {
            throw damaged();
        }
    }

    private static Cell cellOf(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY || cell.getValue() == null) {
            return Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) <= MOST_EXPONENT) {
            var format = new CellFormat(
                    requireNonNullElse(cell.getDataFormatId(), 0), requireNonNullElse(cell.getDataFormatString(), ""));
            return format.show(number);
        }
        return Cell.ofText(cell.getValue().toString());
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    /** A ZIP file can lie about its sizes, so each part is unpacked no further than it claims. */
    private static void requireModest(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            var entries = Collections.list(zip.entries());
            long all = entries.stream()
                    .mapToLong(entry -> Math.min(entry.getSize(), MOST_UNPACKED_BYTES + 1))
                    .sum();
            long inMemory = entries.stream()
                    .filter(entry ->
                            entry.getName().endsWith(".xml") && !entry.getName().contains("worksheets/"))
                    .mapToLong(entry -> Math.min(entry.getSize(), MOST_UNPACKED_BYTES))
                    .sum();
            if (all > MOST_UNPACKED_BYTES || inMemory > MOST_BYTES_IN_MEMORY) {
                throw tooLarge();
            }
            for (var entry : entries) {
                try (var content = zip.getInputStream(entry)) {
                    requireAsClaimed(content, entry.getSize());
                }
            }
        }
    }

    /** Also bounds the text between two tags, which the XML parser would hold in memory whole. */
    private static void requireAsClaimed(InputStream content, long claimed) throws IOException {
        var buffer = new byte[1 << 16];
        long total = 0;
        long sinceTag = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
            total += read;
            for (int at = 0; at < read; at++) {
                sinceTag = buffer[at] == '<' ? 0 : sinceTag + 1;
            }
            if (total > claimed || sinceTag > MOST_BYTES_IN_MEMORY / 8) {
                throw tooLarge();
            }
        }
    }

    private static Problem tooLarge() {
        return Problem.tooLarge(
                "A workbook may unpack to at most 300 MB, of which 32 MB of text. Save it as CSV, or split it.");
    }

    private static Problem damaged() {
        return Grid.unreadable("This file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.");
    }
}
