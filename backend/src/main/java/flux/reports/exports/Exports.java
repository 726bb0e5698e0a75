package flux.reports.exports;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.json.TextValues;
import flux.protocol.access.Capability;
import flux.protocol.access.Grant;
import flux.protocol.changes.Branch;
import flux.reports.Column;
import flux.reports.reading.Question;
import flux.reports.reading.Reading;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Streams reports as files, in constant memory, under the export policy and into the audit log. */
@Singleton
public class Exports {
    /** Each holds a connection for as long as its reader takes. */
    private static final int AT_ONCE = 3;

    private static final Column CURRENCY = Column.text("currency");

    public enum ExportFormat {
        CSV("text/csv; charset=utf-8", CsvSheet::new),
        XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", XlsxSheet::new);

        private final String mediaType;

        @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
        private final Function<OutputStream, Sheet> opener;

        ExportFormat(String mediaType, Function<OutputStream, Sheet> opener) {
            this.mediaType = mediaType;
            this.opener = opener;
        }
    }

    private final Database database;
    private final FilterWords filterWords;
    private final Semaphore running = new Semaphore(AT_ONCE, true);

    Exports(Database database, FilterWords filterWords) {
        this.database = database;
        this.filterWords = filterWords;
    }

    /** One file of several tables, each a reading of the same question. */
    public Response download(
            Caller.SignedIn reader, Question question, List<Reading> tables, @Nullable ExportFormat wanted) {
        var format = requireNonNullElse(wanted, ExportFormat.CSV);
        var branches =
                tables.stream().flatMap(table -> table.branches().stream()).toList();
        if (branches.isEmpty()) {
            throw Problem.notFound("branch");
        }
        branches.forEach(branch -> requireLeave(reader, branch));
        var contents = new Contents(
                question.report(),
                question.words(),
                branches,
                question.days().apply(branches.get(0)),
                filterWords.of(question, reader, branches));
        branches.forEach(branch -> audit(reader, branch, question, format));
        StreamingOutput body = out -> {
            running.acquireUninterruptibly();
            try {
                var sheet = format.opener.apply(out);
                var columns = columnsOf(question, tables);
                sheet.start(contents, columns);
                tables.forEach(table -> write(sheet, columns, table));
                sheet.finish();
            } finally {
                running.release();
            }
        };
        return Response.ok(body, format.mediaType)
                .header("Content-Disposition", contents.disposition(TextValues.nameOf(format)))
                .build();
    }

    /** A zip of some texts, by their files' names, and of a CSV file for each of these readings of one branch. */
    public StreamingOutput zip(Map<String, String> texts, List<Reading> tables) {
        return out -> {
            running.acquireUninterruptibly();
            try {
                var zip = new ZipOutputStream(out);
                for (var text : texts.entrySet()) {
                    zip.putNextEntry(new ZipEntry(text.getKey()));
                    zip.write(text.getValue().getBytes(StandardCharsets.UTF_8));
                }
                for (var table : tables) {
                    addTo(zip, table);
                }
                // Only a whole file is closed, so that one cut short by a failure cannot be opened.
                zip.close();
            } finally {
                running.release();
            }
        };
    }

    private static void addTo(ZipOutputStream zip, Reading table) throws IOException {
        var question = table.question();
        var days = question.days().apply(table.branches().get(0));
        var contents = new Contents(question.report(), question.words(), table.branches(), days, List.of());
        var columns = columnsOf(question, List.of(table));
        zip.putNextEntry(new ZipEntry(contents.fileName("csv")));
        var sheet = new CsvSheet(zip);
        sheet.start(contents, columns);
        write(sheet, columns, table);
        sheet.finish();
    }

    public static void requireLeave(Caller.SignedIn reader, Branch branch) {
        if (Capability.EXPORT_REPORTS.grantTo(reader.role()) == Grant.IF
                && !branch.policy().managerMayExport()) {
            throw Problem.forbidden("The Owner does not let managers export from this branch.");
        }
    }

    private void audit(Caller.SignedIn reader, Branch branch, Question question, ExportFormat format) {
        var report = question.report();
        var days = question.days().apply(branch);
        var entry = AuditLog.entry(
                reader.person(),
                "report.export",
                null,
                question.words().title(report),
                Map.of("report", report.name(), "format", format, "from", days.from(), "to", days.to()));
        database.inBranch(reader, branch.id(), transaction -> {
            AuditLog.write(transaction, entry);
            return entry;
        });
    }

    /** Where a file may hold several tables, each row says which it belongs to. */
    private static List<Column> columnsOf(Question question, List<Reading> tables) {
        var columns = new ArrayList<Column>();
        if (question.layout() != Question.Layout.ONE_BRANCH) {
            columns.add(CURRENCY);
        } else if (tables.size() > 1) {
            columns.addAll(List.of(Column.BRANCH, CURRENCY));
        }
        columns.addAll(question.columns());
        columns.sort(Comparator.comparing(Column::isAppended));
        return columns;
    }

    private static void write(Sheet sheet, List<Column> columns, Reading table) {
        var zones =
                table.branches().stream().collect(Collectors.toMap(Branch::id, branch -> ZoneId.of(branch.timeZone())));
        var firstZone = ZoneId.of(table.branches().get(0).timeZone());
        var words = table.question().words();
        table.everyRow(row -> {
            var cells = new ArrayList<Object>();
            for (var column : columns) {
                var value = column.equals(CURRENCY)
                        ? table.currency()
                        : row.values().get(column.key());
                var cell = column.cell(value, table.money(), words);
                cells.add(
                        cell instanceof Instant time
                                ? LocalDateTime.ofInstant(time, zones.getOrDefault(row.locationId(), firstZone))
                                        .withNano(0)
                                : requireNonNullElse(cell, ""));
            }
            add(sheet, cells);
        });
    }

    private static void add(Sheet sheet, List<Object> cells) {
        try {
            sheet.add(cells);
        } catch (IOException readerGone) {
            throw new UncheckedIOException(readerGone);
        }
    }
}
