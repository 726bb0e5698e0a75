package flux.reports.http;

import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import flux.reports.ReportFilters;
import flux.reports.exports.Exports;
import flux.reports.overview.Overview;
import flux.reports.reading.Question;
import flux.reports.reading.ReportOptions;
import flux.reports.reading.ReportTable;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/reports")
public class ReportRoutes {
    private final Access access;
    private final Exports exports;
    private final Readings readings;
    private final Reports reports;

    ReportRoutes(Access access, Exports exports, Readings readings, Reports reports) {
        this.access = access;
        this.exports = exports;
        this.readings = readings;
        this.reports = reports;
    }

    @GET
    @Path("/{name}")
    @Needs(
            value = Capability.SALES_REPORTS,
            to = "Read a page of a report; each report has a permission of its own too")
    public ReportTable read(
            @RestPath UUID locationId,
            @RestPath String name,
            @BeanParam Days days,
            @BeanParam ReportFilters filters,
            @BeanParam ReportOptions options,
            @BeanParam Paging paging) {
        var question =
                Question.of(reports.open(name, access.user()), Question.Layout.ONE_BRANCH, days, filters, options);
        return ReportTable.of(readings.inBranch(locationId, question), paging);
    }

    @GET
    @Path("/{name}/overview")
    @Needs(
            value = Capability.SALES_REPORTS,
            to = "Read a report's headline figures against the period before, and its chart")
    public Overview overview(
            @RestPath UUID locationId,
            @RestPath String name,
            @BeanParam Days days,
            @BeanParam ReportFilters filters,
            @BeanParam ReportOptions options) {
        var question =
                Question.of(reports.open(name, access.user()), Question.Layout.ONE_BRANCH, days, filters, options);
        return Overview.of(readings.inBranch(locationId, question));
    }

    @GET
    @Path("/{name}/export")
    @Needs(value = Capability.EXPORT_REPORTS, to = "Download a whole report as CSV or XLSX")
    public Response export(
            @RestPath UUID locationId,
            @RestPath String name,
            @RestQuery Exports.@Nullable ExportFormat format,
            @BeanParam Days days,
            @BeanParam ReportFilters filters,
            @BeanParam ReportOptions options) {
        access.require(Capability.EXPORT_REPORTS);
        var question =
                Question.of(reports.open(name, access.user()), Question.Layout.ONE_BRANCH, days, filters, options);
        return exports.download(access.user(), question, List.of(readings.inBranch(locationId, question)), format);
    }
}
