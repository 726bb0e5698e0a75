package flux.payables;

import flux.branches.Branches;
import flux.inventory.buying.Suppliers;
import flux.inventory.owed.SupplierEntry;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.protocol.changes.Supplier;
import flux.protocol.money.Money;
import flux.protocol.operations.SupplierPayment;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/suppliers/{id}/statement")
public class StatementRoutes {
    /** A document as it now stands. Amounts are positive for what the shop owes. */
    public record SupplierStatementLine(
            UUID documentId,
            SupplierEntry.SupplierEntryKind kind,
            String number,
            @Nullable String reference,
            SupplierPayment.@Nullable SupplierPaymentMethod method,
            @Nullable UUID shiftId,
            LocalDate businessDay,
            @Nullable LocalDate dueOn,
            BigDecimal amount,
            BigDecimal balance) {}

    /** {@code overdue} is the part of the supplier's present balance that was due before today. */
    public record SupplierStatement(
            Supplier supplier,
            BigDecimal overdue,
            BigDecimal openingBalance,
            List<SupplierStatementLine> lines,
            BigDecimal closingBalance) {}

    private record Standing(BigDecimal opening, BigDecimal overdue) {}

    private static final String STANDING = """
            select coalesce(sum(amount) filter (where business_day < ?), 0) as opening,
                   greatest(sum(amount) filter (where due_on is null or due_on < ?), 0) as overdue
            from supplier_entries where location_id = :branch and supplier_id = ?
            """;
    private static final String LINES = """
            select *, ?::numeric + sum(amount) over (order by business_day, occurred_at, document_id) as balance
            from (select document_id, kind, number, reference, method, shift_id, business_day, occurred_at, due_on,
                         sum(amount) as amount
                  from supplier_entries
                  where location_id = :branch and supplier_id = ? and business_day between ? and ?
                  group by 1, 2, 3, 4, 5, 6, 7, 8, 9
                  having count(reversal_id) = 0) documents
            order by business_day, occurred_at, document_id
            """;

    private final Access access;
    private final Suppliers suppliers;

    StatementRoutes(Access access, Suppliers suppliers) {
        this.access = access;
        this.suppliers = suppliers;
    }

    @GET
    @Needs(value = Capability.PAY_SUPPLIERS, to = "Read a supplier's account for a range of days")
    public SupplierStatement statement(@RestPath UUID locationId, @RestPath UUID id, @BeanParam Days days) {
        return access.inBranch(locationId, transaction -> {
            var supplier = suppliers.withBalance(transaction, id);
            var branch = Branches.current(transaction);
            var range = days.in(branch);
            var standing =
                    transaction.one(Standing.class, STANDING, range.from(), branch.businessDay(Instant.now()), id);
            var opening = branch.money().round(standing.opening());
            var lines = transaction.list(SupplierStatementLine.class, LINES, opening, id, range.from(), range.to());
            return new SupplierStatement(
                    supplier,
                    branch.money().round(standing.overdue()),
                    opening,
                    lines,
                    opening.add(Money.sum(lines, SupplierStatementLine::amount)));
        });
    }
}
