package flux.accounting;

import static java.util.Objects.requireNonNullElse;

import flux.accounting.accounts.AccountNames;
import flux.accounting.accounts.JournalWords;
import flux.accounting.entries.Extract;
import flux.accounting.entries.Handovers;
import flux.accounting.entries.Period;
import flux.accounting.files.JournalFormat;
import flux.accounting.files.Wording;
import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.db.Installation;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.OrJson;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import flux.reports.exports.Exports;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/journal")
public class JournalRoutes {
    private record Download(Branch branch, Period period, Map<String, String> files) {
        String name(String subject) {
            var code = branch.code().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
            return String.join(
                    "_", subject, code, period.from().toString(), period.to().toString());
        }

        Map<String, String> namedFiles() {
            var named = new LinkedHashMap<String, String>();
            files.forEach((ending, text) -> named.put(name("journal") + ending, text));
            return named;
        }
    }

    private static final String ZIP = "application/zip";

    private final Access access;
    private final Installation installation;
    private final Exports exports;
    private final MonthReports monthReports;

    JournalRoutes(Access access, Installation installation, Exports exports, MonthReports monthReports) {
        this.access = access;
        this.installation = installation;
        this.exports = exports;
        this.monthReports = monthReports;
    }

    @GET
    @Needs(
            value = Capability.READ_JOURNAL,
            to = "Read the journal. Any format but JSON is a file, and hands its days over to the accountant")
    @OrJson(JournalView.class)
    public Response read(@RestPath UUID locationId, @BeanParam Days days, @BeanParam JournalRequest request) {
        if (request.format == null || request.format == JournalFormat.JSON) {
            return Response.ok(look(locationId, days, request), "application/json")
                    .build();
        }
        var download = handOver(locationId, days, request, request.format);
        var files = download.namedFiles();
        if (files.size() > 1) {
            return attachment(exports.zip(files, List.of()), ZIP, download.name("journal") + ".zip");
        }
        var file = files.entrySet().iterator().next();
        var mediaType = request.format == JournalFormat.HLEDGER ? "text/plain" : "text/csv";
        return attachment(
                file.getValue().getBytes(StandardCharsets.UTF_8), mediaType + "; charset=utf-8", file.getKey());
    }

    @GET
    @Path("/month")
    @Needs(
            value = Capability.EXPORT_REPORTS,
            to = "Download a zip of the journal and the accountant's reports, which hands its days over")
    public Response month(@RestPath UUID locationId, @BeanParam Days days, @BeanParam JournalRequest request) {
        var format = requireNonNullElse(request.format, JournalFormat.CSV);
        Require.that(format != JournalFormat.JSON, "format", "must be that of a file");
        var download = handOver(locationId, days, request, format);
        var reports = monthReports.of(access.user(), download.branch(), download.period(), request.language);
        return attachment(exports.zip(download.namedFiles(), reports), ZIP, download.name("accounts") + ".zip");
    }

    private JournalView look(UUID locationId, Days days, JournalRequest request) {
        return access.inBranch(locationId, transaction -> {
            var wording = wordingOf(transaction, request);
            var extract = extractOf(transaction, wording.branch(), days, request);
            var last = Handovers.latest(transaction)
                    .map(latest -> new JournalView.LastDownload(
                            latest.handedAt(),
                            latest.handedBy(),
                            latest.lastDay(),
                            !latest.epoch().equals(installation.epoch())));
            return JournalView.of(extract, wording, last.orElse(null));
        });
    }

    private Download handOver(UUID locationId, Days days, JournalRequest request, JournalFormat format) {
        access.require(Capability.READ_JOURNAL);
        return access.inBranch(locationId, transaction -> {
            var wording = wordingOf(transaction, request);
            var branch = wording.branch();
            var extract = extractOf(transaction, branch, days, request);
            var period = extract.period();
            var person = access.user().person();
            Handovers.record(transaction, extract, person, installation.epoch());
            var details = Map.of("format", format, "from", period.from(), "to", period.to());
            AuditLog.write(transaction, AuditLog.entry(person, "journal.export", null, branch.name(), details));
            return new Download(branch, period, format.filesOf(extract.entries(), wording));
        });
    }

    private Wording wordingOf(Transaction transaction, JournalRequest request) {
        var branch = Branches.current(transaction);
        Exports.requireLeave(access.user(), branch);
        return new Wording(branch, AccountNames.current(transaction), JournalWords.in(request.language));
    }

    private static Extract extractOf(Transaction transaction, Branch branch, Days days, JournalRequest request) {
        var today = branch.businessDay(Instant.now());
        return Handovers.read(
                transaction, branch, Period.of(days.in(branch), today, requireNonNullElse(request.opening, false)));
    }

    private static Response attachment(Object body, String mediaType, String name) {
        return Response.ok(body, mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .build();
    }
}
