package flux.accounting.files;

import flux.accounting.entries.Entry;
import flux.accounting.postings.Line;
import flux.reports.exports.CsvText;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The journal as a table, with a row for each line. */
record CsvLayout(List<String> headings, BiFunction<Entry, Line, List<String>> row) {
    private static final DateTimeFormatter XERO_DATE = DateTimeFormatter.ofPattern("dd MMM uuuu", Locale.US);
    private static final DateTimeFormatter QUICKBOOKS_DATE = DateTimeFormatter.ofPattern("MM/dd/uuuu", Locale.US);

    static CsvLayout plain(Wording wording) {
        var headings = Stream.of(
                        "date", "reference", "entry", "account", "code", "description", "debit", "credit", "currency")
                .map(key -> wording.words().say("column." + key));
        return new CsvLayout(
                headings.toList(),
                (entry, line) -> List.of(
                        entry.date().toString(),
                        CsvText.of(wording.reference(entry)),
                        CsvText.of(wording.description(entry)),
                        wording.name(line),
                        CsvText.ofCode(wording.code(line)),
                        wording.label(line),
                        ifPositive(line.amount()),
                        ifPositive(line.amount().negate()),
                        wording.branch().currency()));
    }

    /** Xero makes one journal of the rows that share a narration and a date. */
    static CsvLayout xero(Wording wording) {
        return new CsvLayout(
                List.of(
                        "*Narration",
                        "*Date",
                        "Description",
                        "*AccountCode",
                        "*TaxRate",
                        "*Amount",
                        "TrackingName1",
                        "TrackingOption1",
                        "TrackingName2",
                        "TrackingOption2"),
                (entry, line) -> List.of(
                        CsvText.of(wording.reference(entry) + " " + wording.description(entry)),
                        XERO_DATE.format(entry.date()),
                        wording.label(line),
                        wording.code(line),
                        CsvText.of(wording.names().xeroTaxRateOrDefault()),
                        line.amount().toPlainString(),
                        "",
                        "",
                        "",
                        ""));
    }

    static CsvLayout quickBooks(Wording wording) {
        return new CsvLayout(
                List.of("Journal No.", "Journal Date", "Account Name", "Description", "Debits", "Credits"),
                (entry, line) -> List.of(
                        CsvText.of(wording.reference(entry)),
                        QUICKBOOKS_DATE.format(entry.date()),
                        wording.name(line),
                        wording.label(line) + ". " + wording.description(entry),
                        ifPositive(line.amount()),
                        ifPositive(line.amount().negate())));
    }

    String write(List<Entry> entries) {
        var text = new StringBuilder();
        append(text, headings);
        entries.forEach(entry -> entry.lines().forEach(line -> append(text, row.apply(entry, line))));
        return text.toString();
    }

    private static void append(StringBuilder text, List<String> cells) {
        text.append(CSVFormat.EXCEL.format(cells.toArray())).append("\r\n");
    }

    private static String ifPositive(BigDecimal amount) {
        return amount.signum() > 0 ? amount.toPlainString() : "";
    }
}
