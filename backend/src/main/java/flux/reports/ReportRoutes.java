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
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/reports")
public class ReportRoutes {
    /** {@code count}, {@code total}, {@code tax} and {@code discount} are of posted sales that are not voided. */
    public record SalesSummary(
            long count, BigDecimal total, BigDecimal tax, BigDecimal discount, BigDecimal returns, String currency) {}

    private final Access access;
    private final Exports exports;

    ReportRoutes(Access access, Exports exports) {
        this.access = access;
        this.exports = exports;
    }

    @GET
    @Path("/sales-summary")
    @Needs(value = Capability.SALES_REPORTS, to = "Sum up the sales of a range of days")
    public SalesSummary salesSummary(@RestPath UUID locationId, @BeanParam Days days) {
        var query = """
                select coalesce(sum(count), 0) as count, coalesce(sum(sales), 0) + zero as total,
                       coalesce(sum(tax) filter (where count = 1), 0) + zero as tax, coalesce(sum(discount), 0) + zero as discount,
                       coalesce(sum(returns), 0) + zero as returns, currency
                from (select ?::numeric as zero, ?::text as currency) branch left join (%s) documents on true
                group by zero, currency
                """.formatted(SalesReports.DOCUMENTS);
        return access.inBranch(locationId, transaction -> {
            var branch = Branches.current(transaction);
            return transaction.one(
                    SalesSummary.class,
                    Report.dated(query, branch, days.in(branch)),
                    branch.money().zero(),
                    branch.currency());
        });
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
        var report = Reports.open(name, access.user());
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
                Reports.open(name, access.user()),
                format,
                days,
                filters,
                options);
    }
}
