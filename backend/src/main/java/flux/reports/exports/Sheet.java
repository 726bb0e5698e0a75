package flux.reports.exports;

import flux.reports.Column;
import java.io.IOException;
import java.util.List;

/** A spreadsheet file that is written a row at a time. A cell is a string, a decimal, a date or a local time. */
interface Sheet {
    void start(Contents contents, List<Column> columns) throws IOException;

    void add(List<Object> cells) throws IOException;

    void finish() throws IOException;
}
