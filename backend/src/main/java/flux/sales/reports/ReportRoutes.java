package flux.sales.reports;

import flux.branches.Branches;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.reports.Report;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** The API's operation ids come from this class's name, so it shares that of the other reports' routes. */
@Path("/locations/{locationId}/reports")
public class ReportRoutes {
    /** {@code count}, {@code total}, {@code tax} and {@code discount} are of posted sales that are not voided. */
    public record SalesSummary(
            long count, BigDecimal total, BigDecimal tax, BigDecimal discount, BigDecimal returns, String currency) {

        SalesSummary plus(SalesSummary other) {
            return new SalesSummary(
                    count + other.count,
                    total.add(other.total),
                    tax.add(other.tax),
                    discount.add(other.discount),
                    returns.add(other.returns),
                    currency);
        }
    }

    private final Access access;

    ReportRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Path("/sales-summary")
    @Needs(value = Capability.SALES_REPORTS, to = "Sum up the sales of a range of days")
    public SalesSummary salesSummary(@RestPath UUID locationId, @BeanParam Days days) {
        return access.inBranch(locationId, transaction -> summaryOf(transaction, days));
    }

    static SalesSummary summaryOf(Transaction transaction, Days days) {
        var query = """
                select coalesce(sum(count), 0) as count, coalesce(sum(sales), 0) + zero as total,
                       coalesce(sum(tax) filter (where count = 1), 0) + zero as tax, coalesce(sum(discount), 0) + zero as discount,
                       coalesce(sum(returns), 0) + zero as returns, currency
                from (select ?::numeric as zero, ?::text as currency) branch left join (%s) documents on true
                group by zero, currency
                """.formatted(SalesReports.DOCUMENTS);
        var branch = Branches.current(transaction);
        return transaction.one(
                SalesSummary.class,
                Report.dated(query, branch, days.in(branch)),
                branch.money().zero(),
                branch.currency());
    }
}
