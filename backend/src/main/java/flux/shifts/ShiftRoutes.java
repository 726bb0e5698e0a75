package flux.shifts;

import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Where;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/shifts")
public class ShiftRoutes {
    public enum ShiftOrder implements Sorting.Order {
        OPENED,
        CLOSED,
        CASHIER,
        TILL;

        @Override
        public List<String> columns() {
            return switch (this) {
                case OPENED -> List.of("business_day", "opened_at");
                case CLOSED -> List.of("closed_at");
                case CASHIER -> List.of(SearchText.inSql("opened_by"), "opened_at");
                case TILL ->
                    List.of(
                            "(select name from tills where location_id = :branch and id = shifts.till_id)",
                            "opened_at");
            };
        }
    }

    private final Access access;

    ShiftRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.RUN_SHIFT, to = "List shifts, latest first")
    public Page<ShiftReports.ShiftReport> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable Boolean open,
            @RestQuery @Nullable LocalDate from,
            @RestQuery @Nullable LocalDate to,
            @RestQuery @Nullable ShiftOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var where = new Where("location_id = :branch")
                .given("(closed_at is null) = ?", open)
                .given("business_day >= ?", from)
                .given("business_day <= ?", to);
        var sql = "select * from shifts" + where.sql()
                + Sorting.latestFirst(sort, descending, ShiftOrder.OPENED).sql() + paging.byPosition();
        return paging.page(reports(locationId, sql, where.parameters()));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.RUN_SHIFT, to = "Read a shift's report: X while it is open, Z once it is closed")
    public ShiftReports.ShiftReport read(@RestPath UUID locationId, @RestPath UUID id) {
        return reports(locationId, "select * from shifts where location_id = :branch and id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound("shift"));
    }

    private List<ShiftReports.ShiftReport> reports(UUID locationId, String sql, Object... parameters) {
        var reader = access.user().person();
        return access.inBranch(
                locationId,
                transaction -> ShiftReports.of(transaction, transaction.list(ShiftRow.class, sql, parameters), reader));
    }
}
