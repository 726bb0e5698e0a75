package flux.reports;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.platform.Caller;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Where;
import flux.platform.http.Days;
import flux.platform.json.TextValues;
import flux.protocol.access.Capability;
import flux.protocol.access.Grant;
import flux.protocol.changes.Branch;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Streams reports as files, in constant memory, under the export policy and into the audit log. */
@Singleton
class Exports {
    /** Each holds a connection for as long as its reader takes. */
    private static final int AT_ONCE = 3;

    enum ExportFormat {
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
    private final Semaphore running = new Semaphore(AT_ONCE, true);

    Exports(Database database) {
        this.database = database;
    }

    Response download(
            Caller.SignedIn reader,
            List<Branch> branches,
            Report report,
            @Nullable ExportFormat wanted,
            Days days,
            ReportFilters filters,
            ReportOptions options) {
        var format = requireNonNullElse(wanted, ExportFormat.CSV);
        var order = options.orderOf(report);
        var where = report.where(filters);
        var words = Words.in(options.language);
        var queries = new LinkedHashMap<Branch, String>();
        for (var branch : branches) {
            if (Capability.EXPORT_REPORTS.grantTo(reader.role()) == Grant.IF
                    && !branch.policy().managerMayExport()) {
                throw Problem.forbidden("The Owner does not let managers export from this branch.");
            }
            var range = days.in(branch);
            queries.put(branch, "select *" + report.rows(branch, range, where) + order);
            var entry = AuditLog.entry(
                    reader.person(),
                    "report.export",
                    null,
                    words.title(report),
                    Map.of("report", report.name(), "format", format, "from", range.from(), "to", range.to()));
            database.inBranch(reader, branch.id(), transaction -> {
                AuditLog.write(transaction, entry);
                return entry;
            });
        }
        StreamingOutput body = out -> {
            running.acquireUninterruptibly();
            try {
                write(format.opener.apply(out), reader, report, queries, where, words);
            } finally {
                running.release();
            }
        };
        return Response.ok(body, format.mediaType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + report.name() + "." + TextValues.nameOf(format) + "\"")
                .build();
    }

    private void write(Sheet sheet, Caller reader, Report report, Map<Branch, String> queries, Where where, Words words)
            throws IOException {
        boolean several = queries.size() > 1;
        var columns = new ArrayList<>(several ? List.of(Column.text("branch"), Column.text("currency")) : List.of());
        columns.addAll(report.columns());
        sheet.start(
                columns,
                columns.stream().map(column -> words.title(column.key())).toList());
        queries.forEach((branch, query) -> database.inBranch(reader, branch.id(), transaction -> {
            var zone = ZoneId.of(branch.timeZone());
            transaction.stream(
                    row -> {
                        var cells =
                                new ArrayList<Object>(several ? List.of(branch.name(), branch.currency()) : List.of());
                        for (var column : report.columns()) {
                            var value = column.read(row, column.key(), branch.money(), words);
                            cells.add(
                                    value instanceof Instant time
                                            ? LocalDateTime.ofInstant(time, zone)
                                                    .withNano(0)
                                            : requireNonNullElse(value, ""));
                        }
                        return cells;
                    },
                    cells -> add(sheet, cells),
                    query,
                    where.parameters());
            return branch;
        }));
        sheet.finish();
    }

    private static void add(Sheet sheet, List<Object> cells) {
        try {
            sheet.add(cells);
        } catch (IOException readerGone) {
            throw new UncheckedIOException(readerGone);
        }
    }
}
