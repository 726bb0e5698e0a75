package flux.reports;

import flux.branches.Branches;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.Language;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Reports over every branch that the reader may enter. Each branch stays a table of its own, in its own currency. */
@Path("/reports")
public class CompanyReportRoutes {
    public record ReportEntry(String name, String title, Report.ReportGroup group, Report.ReportPeriod period) {}

    private final Access access;
    private final Database database;
    private final Exports exports;
    private final Reports reports;

    CompanyReportRoutes(Access access, Database database, Exports exports, Reports reports) {
        this.reports = reports;
        this.access = access;
        this.database = database;
        this.exports = exports;
    }

    @GET
    @Needs(value = Capability.SALES_REPORTS, to = "List the reports that you may read")
    public Page<ReportEntry> list(@RestQuery @Nullable Language language) {
        var words = Words.in(language);
        var entries = reports.sets().stream()
                .flatMap(set -> set.reports().stream()
                        .filter(report ->
                                report.needs().grantTo(access.user().role()).mayView())
                        .map(report ->
                                new ReportEntry(report.name(), words.title(report), set.group(), report.period())));
        return new Page<>(entries.toList(), null);
    }

    @GET
    @Path("/{name}")
    @Needs(value = Capability.SALES_REPORTS, to = "Read the first page of a report for each of your branches")
    public Page<ReportTable> read(
            @RestPath String name,
            @BeanParam Days days,
            @BeanParam ReportFilters filters,
            @BeanParam ReportOptions options,
            @BeanParam Paging paging) {
        var report = reports.open(name, access.user());
        var branches = Branches.of(database, access.user()).stream()
                .skip(paging.offset())
                .limit(paging.rowsToFetch());
        return paging.page(branches.toList())
                .map(branch -> access.inBranch(
                        branch.id(),
                        transaction -> ReportTable.read(transaction, report, days, filters, options, new Paging())));
    }

    @GET
    @Path("/{name}/export")
    @Needs(value = Capability.EXPORT_REPORTS, to = "Download a whole report for all your branches")
    public Response export(
            @RestPath String name,
            @RestQuery Exports.@Nullable ExportFormat format,
            @BeanParam Days days,
            @BeanParam ReportFilters filters,
            @BeanParam ReportOptions options) {
        access.require(Capability.EXPORT_REPORTS);
        return exports.download(
                access.user(),
                Branches.of(database, access.user()),
                reports.open(name, access.user()),
                format,
                days,
                filters,
                options);
    }
}
