package flux.accounting.files;

import flux.accounting.entries.Entry;
import flux.reports.exports.CsvText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON is for looking. Every other is a download, and hands its days over. */
public enum JournalFormat {
    JSON,
    HLEDGER,
    CSV,
    XERO,
    QUICKBOOKS;

    /** Xero imports 300 lines at a time, and the headings may count. */
    private static final int MOST_XERO_LINES = 299;

    /** The text of each file, by the end of its name. */
    public Map<String, String> filesOf(List<Entry> entries, Wording wording) {
        return switch (this) {
            case JSON -> throw new IllegalStateException("JSON is not a file");
            case HLEDGER -> Map.of(".journal", HledgerText.of(entries, wording));
            case CSV ->
                Map.of(
                        ".csv",
                        CsvText.BYTE_ORDER_MARK + CsvLayout.plain(wording).write(entries));
            case XERO -> forXero(entries, CsvLayout.xero(wording));
            case QUICKBOOKS ->
                Map.of("_quickbooks.csv", CsvLayout.quickBooks(wording).write(entries));
        };
    }

    private static Map<String, String> forXero(List<Entry> entries, CsvLayout layout) {
        var files = new LinkedHashMap<String, String>();
        var batch = new ArrayList<Entry>();
        int lines = 0;
        for (var entry : entries) {
            if (!batch.isEmpty() && lines + entry.lines().size() > MOST_XERO_LINES) {
                files.put("_xero-" + (files.size() + 1) + ".csv", layout.write(batch));
                batch.clear();
                lines = 0;
            }
            batch.add(entry);
            lines += entry.lines().size();
        }
        files.put(files.isEmpty() ? "_xero.csv" : "_xero-" + (files.size() + 1) + ".csv", layout.write(batch));
        return files;
    }
}
