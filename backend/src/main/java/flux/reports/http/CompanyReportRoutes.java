package flux.reports.http;

import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.Language;
import flux.protocol.access.Capability;
import flux.reports.Report;
import flux.reports.ReportFilters;
import flux.reports.Words;
import flux.reports.exports.Exports;
import flux.reports.reading.Question;
import flux.reports.reading.ReportOptions;
import flux.reports.reading.ReportTable;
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
    /** {@code addsUp} if the same thing in several branches makes one row of the combined table. */
    public record ReportEntry(
            String name,
            String title,
            @Nullable String description,
            Report.ReportGroup group,
            Report.ReportPeriod period,
            boolean searchable,
            boolean addsUp,
            boolean hasOverview,
            Report.ShortRow shortRow) {
        static ReportEntry of(Report report, Report.ReportGroup group, Words words) {
            return new ReportEntry(
                    report.name(),
                    words.title(report),
                    words.description(report),
                    group,
                    report.period(),
                    report.isSearchable(),
                    report.addsUp(),
                    !report.opening().headlines().isEmpty(),
                    report.opening().shortRow());
        }
    }

    private final Access access;
    private final Exports exports;
    private final Readings readings;
    private final Reports reports;

    CompanyReportRoutes(Access access, Exports exports, Readings readings, Reports reports) {
        this.access = access;
        this.exports = exports;
        this.readings = readings;
        this.reports = reports;
    }

    @GET
    @Needs(value = Capability.SALES_REPORTS, to = "List the reports that you may read")
    public Page<ReportEntry> list(@RestQuery @Nullable Language language) {
        var words = Words.in(language);
        var entries = reports.sets().stream()
                .flatMap(set -> set.reports().stream()
                        .filter(report -> access.user().grant(report.needs()).mayView())
                        .map(report -> ReportEntry.of(report, set.group(), words)));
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
        var question =
                Question.of(reports.open(name, access.user()), Question.Layout.ONE_BRANCH, days, filters, options);
        var branches =
                readings.forEachBranch(question).stream().skip(paging.offset()).limit(paging.rowsToFetch());
        return paging.page(branches.toList()).map(branch -> ReportTable.of(branch, new Paging()));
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
        var question =
                Question.of(reports.open(name, access.user()), Question.Layout.ONE_BRANCH, days, filters, options);
        return exports.download(access.user(), question, readings.forEachBranch(question), format);
    }
}
