package flux.reports.http;

import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import flux.reports.ReportFilters;
import flux.reports.exports.Exports;
import flux.reports.overview.Overview;
import flux.reports.reading.CombinedTable;
import flux.reports.reading.Question;
import flux.reports.reading.ReportOptions;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Reports added up over every branch that the reader may enter. Currencies are never mixed: each has a table of its own. */
@Path("/reports/{name}/combined")
public class CombinedReportRoutes {
    private final Access access;
    private final Exports exports;
    private final Readings readings;
    private final Reports reports;

    CombinedReportRoutes(Access access, Exports exports, Readings readings, Reports reports) {
        this.access = access;
        this.exports = exports;
        this.readings = readings;
        this.reports = reports;
    }

    @GET
    @Needs(
            value = Capability.SALES_REPORTS,
            to =
                    "Read a report over all your branches, as a table for each currency; a table's next is the cursor of its next page")
    public Page<CombinedTable> read(
            @RestPath String name,
            @RestQuery @Nullable String currency,
            @RestQuery @Nullable Boolean byBranch,
            @BeanParam Days days,
            @BeanParam ReportFilters filters,
            @BeanParam ReportOptions options,
            @BeanParam Paging paging) {
        var question = question(name, byBranch, days, filters, options);
        return new Page<>(readings.forEachCurrency(question, currency), null)
                .map(table -> CombinedTable.of(table, paging));
    }

    @GET
    @Path("/overview")
    @Needs(
            value = Capability.SALES_REPORTS,
            to = "Read a report's headline figures and chart over all your branches, for each currency")
    public Page<Overview> overview(
            @RestPath String name,
            @RestQuery @Nullable String currency,
            @BeanParam Days days,
            @BeanParam ReportFilters filters,
            @BeanParam ReportOptions options) {
        var question = question(name, false, days, filters, options);
        return new Page<>(readings.forEachCurrency(question, currency), null).map(Overview::of);
    }

    @GET
    @Path("/export")
    @Needs(value = Capability.EXPORT_REPORTS, to = "Download a whole report, added up over all your branches")
    public Response export(
            @RestPath String name,
            @RestQuery @Nullable String currency,
            @RestQuery @Nullable Boolean byBranch,
            @RestQuery Exports.@Nullable ExportFormat format,
            @BeanParam Days days,
            @BeanParam ReportFilters filters,
            @BeanParam ReportOptions options) {
        access.require(Capability.EXPORT_REPORTS);
        var question = question(name, byBranch, days, filters, options);
        return exports.download(access.user(), question, readings.forEachCurrency(question, currency), format);
    }

    private Question question(
            String name, @Nullable Boolean byBranch, Days days, ReportFilters filters, ReportOptions options) {
        var report = reports.open(name, access.user());
        return Question.of(report, Question.Layout.combining(report, byBranch), days, filters, options);
    }
}
