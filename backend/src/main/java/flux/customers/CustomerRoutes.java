package flux.customers;

import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.platform.SearchText;
import flux.platform.http.Access;
import flux.platform.http.Days;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.http.Sorting;
import flux.platform.json.Patch;
import flux.protocol.access.Capability;
import flux.protocol.changes.Customer;
import flux.protocol.money.Money;
import flux.sharing.Reach;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/customers")
public class CustomerRoutes {
    public enum CustomerOrder implements Sorting.Order {
        NAME,
        BALANCE;

        @Override
        public List<String> columns() {
            return switch (this) {
                case NAME -> List.of("search_text");
                case BALANCE -> List.of("balance");
            };
        }
    }

    /** A payment that was taken back has the id of its reversal in {@code reversedBy}. */
    public record StatementLine(
            UUID documentId,
            AccountBook.EntryKind kind,
            String number,
            LocalDate businessDay,
            @Nullable LocalDate dueOn,
            BigDecimal amount,
            BigDecimal balance,
            @Nullable UUID reversedBy) {}

    public record AccountStatement(
            Customer customer, BigDecimal openingBalance, List<StatementLine> lines, BigDecimal closingBalance) {}

    private final Access access;
    private final SharedCustomers shared;

    CustomerRoutes(Access access, SharedCustomers shared) {
        this.access = access;
        this.shared = shared;
    }

    @GET
    @Needs(value = Capability.PICK_CUSTOMER, to = "Find customers by name, phone or member card")
    public Page<Customer> list(
            @RestPath UUID locationId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable Boolean archived,
            @RestQuery @Nullable CustomerOrder sort,
            @RestQuery @Nullable Boolean descending,
            @BeanParam Paging paging) {
        var sql = Customers.WITH_ACCOUNTS + "where location_id = :branch and archived = ? and " + Customers.FINDS
                + Sorting.of(sort, descending, CustomerOrder.NAME).sql() + paging.byPosition();
        return access.inBranch(
                locationId,
                transaction -> paging.page(transaction.list(
                        Customer.class,
                        sql,
                        requireNonNullElse(archived, false),
                        SearchText.patterns(q),
                        SearchText.phonePatterns(q),
                        CustomerEntity.memberCodeOf(q))));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.PICK_CUSTOMER, to = "Read a customer and their balance")
    public Customer read(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(locationId, transaction -> Customers.withAccount(transaction, id));
    }

    @GET
    @Path("/{id}/statement")
    @Needs(value = Capability.MANAGE_CUSTOMERS, to = "Read a customer's account for a range of days")
    public AccountStatement statement(@RestPath UUID locationId, @RestPath UUID id, @BeanParam Days days) {
        return access.inBranch(locationId, transaction -> {
            var customer = Customers.withAccount(transaction, id);
            var branch = Branches.current(transaction);
            var range = days.in(branch);
            var opening = branch.money()
                    .round(transaction.one(
                            BigDecimal.class,
                            "select coalesce(sum(amount), 0) from account_entries where location_id = :branch and customer_id = ? and business_day < ?",
                            id,
                            range.from()));
            // The halves of an exchange share a moment. The return comes first, or a debt that moved would show twice.
            var lines = transaction.list(StatementLine.class, """
                    select *, ?::numeric + sum(amount) over (order by occurred_at, kind <> 'return', document_id) as balance,
                           (select document_id from account_entries
                            where location_id = :branch and reverses = e.document_id) as reversed_by
                    from account_entries e
                    where location_id = :branch and customer_id = ? and business_day between ? and ?
                    order by occurred_at, kind <> 'return', document_id
                    """, opening, id, range.from(), range.to());
            return new AccountStatement(customer, opening, lines, opening.add(Money.sum(lines, StatementLine::amount)));
        });
    }

    @POST
    @ResponseStatus(201)
    @Needs(value = Capability.MANAGE_CUSTOMERS, to = "Add a customer")
    public Customer create(
            @RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, CustomerEntity.CustomerInput input) {
        return read(locationId, shared.create(access.user(), locationId, Reach.of(everyBranch), input).id);
    }

    @PATCH
    @Path("/{id}")
    @Needs(value = Capability.SET_CREDIT, to = "Change a customer, or their credit limit and days")
    public Customer change(
            @RestPath UUID locationId,
            @RestPath UUID id,
            @RestQuery @Nullable Boolean everyBranch,
            Patch<CustomerEntity.CustomerInput> patch) {
        return read(locationId, shared.change(access.user(), locationId, Reach.of(everyBranch), id, patch).id);
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_CUSTOMERS, to = "Archive a customer")
    public void archive(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        shared.archive(access.user(), locationId, Reach.of(everyBranch), id);
    }
}
