package flux.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Reads the CSV files of the Online Retail data set (Chen, 2015, UCI Machine Learning Repository). */
final class RetailFiles {
    private static final List<String> COLUMNS =
            List.of("InvoiceNo", "StockCode", "Description", "Quantity", "InvoiceDate", "UnitPrice");

    record Line(
            String invoice, String sku, String name, BigDecimal quantity, LocalDateTime time, BigDecimal unitPrice) {}

    private RetailFiles() {}

    /** The lines that are sales: an all-digit invoice number, and a quantity and a price above zero. */
    static List<Line> salesIn(Path folderOrFile) throws IOException {
        if (!Files.exists(folderOrFile)) {
            throw new IllegalStateException("There is no folder or file " + folderOrFile + ".");
        }
        var lines = new ArrayList<Line>();
        try (var files = Files.walk(folderOrFile, 1, FileVisitOption.FOLLOW_LINKS)) {
            for (var file : files.filter(each -> each.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                read(file, lines);
            }
        }
        return lines.stream()
                .filter(line -> line.invoice().matches("[0-9]+")
                        && line.quantity().signum() > 0
                        && line.unitPrice().signum() > 0)
                .toList();
    }

    private static void read(Path file, List<Line> lines) throws IOException {
        var format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setTrim(true)
                .setAllowMissingColumnNames(true)
                .get();
        try (var text = Files.newBufferedReader(file)) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            var rows = format.parse(text);
            if (!rows.getHeaderNames().containsAll(COLUMNS)) {
                throw new IllegalStateException(
                        file + " must be UTF-8, with commas and the columns " + String.join(", ", COLUMNS) + ".");
            }
            rows.stream()
                    .filter(row -> !row.stream().allMatch(String::isEmpty))
                    .forEach(row -> lines.add(lineOf(file, row)));
        } catch (CharacterCodingException | UncheckedIOException unreadable) {
            throw new IllegalStateException(file + " must be CSV in UTF-8: " + unreadable.getMessage());
        }
    }

    private static Line lineOf(Path file, CSVRecord row) {
        try {
            // A number that a spreadsheet has rewritten would otherwise pass for an invoice that is not a sale.
            if (!row.get("InvoiceNo").matches("[A-Z]?[0-9]+")) {
                throw new NumberFormatException();
            }
            return new Line(
                    row.get("InvoiceNo"),
                    row.get("StockCode").toUpperCase(Locale.ROOT),
                    row.get("Description"),
                    new BigDecimal(row.get("Quantity")),
                    LocalDateTime.parse(row.get("InvoiceDate").replace(' ', 'T')),
                    new BigDecimal(row.get("UnitPrice")));
        } catch (IllegalArgumentException | DateTimeParseException unreadable) {
            throw new IllegalStateException(file + ", row " + (row.getRecordNumber() + 1)
                    + ": expected plain numbers and a time such as 2010-12-01 08:26:00.");
        }
    }
}
