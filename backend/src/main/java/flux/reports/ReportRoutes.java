package flux.reports;

import flux.branches.Branches;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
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
    private final Reports reports;

    ReportRoutes(Access access, Exports exports, Reports reports) {
        this.reports = reports;
        this.access = access;
        this.exports = exports;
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
        var report = reports.open(name, access.user());
        return access.inBranch(
                locationId, transaction -> ReportTable.read(transaction, report, days, filters, options, paging));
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
        return exports.download(
                access.user(),
                List.of(access.inBranch(locationId, Branches::current)),
                reports.open(name, access.user()),
                format,
                days,
                filters,
                options);
    }
}
