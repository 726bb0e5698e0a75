package flux.sales.reports;

import flux.branches.Branches;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.TreeMap;

/** The summary has no rows, so it is not among the reports whose tables are added up. */
@Path("/reports/sales-summary/combined")
public class CombinedSummaryRoutes {
    public record CombinedSummary(String currency, ReportRoutes.SalesSummary totals) {}

    private final Access access;
    private final Database database;

    CombinedSummaryRoutes(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    @GET
    @Needs(value = Capability.SALES_REPORTS, to = "Sum up the sales of all your branches, for each currency")
    public Page<CombinedSummary> read(@BeanParam Days days) {
        var byCurrency = new TreeMap<String, ReportRoutes.SalesSummary>();
        for (var branch : Branches.of(database, access.user())) {
            var summary = access.inBranch(branch.id(), transaction -> ReportRoutes.summaryOf(transaction, days));
            byCurrency.merge(summary.currency(), summary, ReportRoutes.SalesSummary::plus);
        }
        return new Page<>(List.copyOf(byCurrency.values()), null)
                .map(totals -> new CombinedSummary(totals.currency(), totals));
    }
}
