package flux.cards;

import static java.util.Objects.requireNonNullElse;

import flux.customers.Customers;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import flux.protocol.cards.CardKey;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}")
public class CardRoutes {
    /** {@code usedAt} is when its balance last changed. */
    public record CardHead(
            UUID id,
            String ending,
            BigDecimal balance,
            @Nullable LocalDate expiresOn,
            boolean stopped,
            @Nullable UUID replacedBy,
            @Nullable Instant usedAt) {}

    /**
     * @param label the document's number, or the reason that was given
     * @param elsewhere whether another branch made it, of which only the name is known
     * @param balance after this line
     */
    public record CardLine(
            UUID id,
            CardEntryKind kind,
            BigDecimal amount,
            BigDecimal balance,
            String label,
            Instant occurredAt,
            @Nullable UUID saleId,
            boolean elsewhere,
            @Nullable String branchName) {}

    /** Whether the branch has anything for each of the reports on cards to show. */
    public record CardsInUse(boolean giftCards, boolean betweenBranches, boolean points) {}

    private static final String HEADS = """
            select *, (select max(occurred_at) from card_entries where location_id = :branch and card_id = cards.id) as used_at
            from cards where location_id = :branch and customer_id is null
            """;

    private final Access access;

    CardRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Path("/cards")
    @Needs(value = Capability.MANAGE_CARDS, to = "List this branch's gift cards by their ending, last changed first")
    public Page<CardHead> list(
            @RestPath UUID locationId, @RestQuery @Nullable String ending, @BeanParam Paging paging) {
        var sql = HEADS + "and strpos(ending, ?) > 0 order by version desc, id " + paging.byPosition();
        var wanted = requireNonNullElse(ending, "").strip().toUpperCase(Locale.ROOT);
        return access.inBranch(locationId, transaction -> paging.page(transaction.list(CardHead.class, sql, wanted)));
    }

    @GET
    @Path("/cards-in-use")
    @Needs(value = Capability.MANAGE_CARDS, to = "Learn whether this branch has had gift cards or points")
    public CardsInUse inUse(@RestPath UUID locationId) {
        return access.inBranch(locationId, transaction -> transaction.one(CardsInUse.class, """
                select exists (select from cards where location_id = :branch and customer_id is null) as gift_cards,
                       exists (select from card_entries where location_id = :branch and home_id <> made_in) as between_branches,
                       exists (select from cards where location_id = :branch and customer_id is not null) as points
                """));
    }

    @GET
    @Path("/cards/{id}")
    @Needs(value = Capability.MANAGE_CARDS, to = "Read one of this branch's gift cards")
    public CardHead read(@RestPath UUID locationId, @RestPath UUID id) {
        return access.inBranch(locationId, transaction -> headOf(transaction, id));
    }

    @GET
    @Path("/cards/{id}/history")
    @Needs(value = Capability.MANAGE_CARDS, to = "List what was put on a gift card and taken off it, latest first")
    public Page<CardLine> history(@RestPath UUID locationId, @RestPath UUID id, @BeanParam Paging paging) {
        return access.inBranch(
                locationId,
                transaction -> linesOf(transaction, headOf(transaction, id).id(), paging));
    }

    @GET
    @Path("/customers/{id}/points")
    @Needs(value = Capability.MANAGE_CARDS, to = "List the points that a customer earned and spent, latest first")
    public Page<CardLine> points(@RestPath UUID locationId, @RestPath UUID id, @BeanParam Paging paging) {
        return access.inBranch(
                locationId,
                transaction -> linesOf(
                        transaction,
                        CardKey.pointsOf(Customers.withAccount(transaction, id).id()),
                        paging));
    }

    private static CardHead headOf(Transaction transaction, UUID id) {
        return transaction
                .find(CardHead.class, HEADS + "and id = ?", id)
                .orElseThrow(() -> Problem.notFound("gift card"));
    }

    private static Page<CardLine> linesOf(Transaction transaction, UUID cardId, Paging paging) {
        return paging.page(transaction.list(CardLine.class, """
                select e.id, e.kind, amount, sum(amount) over (order by e.occurred_at, e.id) as balance, label, e.occurred_at,
                       coalesce(sales.id, refunds.sale_id) as sale_id, made_in <> home_id as elsewhere, branch_names.name as branch_name
                from card_entries e
                left join sales on sales.location_id = :branch and sales.id = document_id
                left join refunds on refunds.location_id = :branch and refunds.id = document_id
                left join branch_names on branch_names.id = made_in and made_in <> home_id
                where e.location_id = :branch and card_id = ?
                order by e.occurred_at desc, e.id desc
                """ + paging.byPosition(), cardId));
    }
}
