package flux.approvals;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.platform.json.Json;
import flux.protocol.access.Capability;
import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.CardCodes;
import flux.sync.Signoff;
import flux.sync.reviews.Review;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What awaits a manager. Decisions are operations, and are pushed like any other. */
@Path("/locations/{locationId}/reviews")
public class InboxRoutes {
    public enum InboxList {
        HELD("state = 'held'", "received_at"),
        FLAGGED("unseen", "received_at desc"),
        DECIDED("state <> 'held' and signoff is not null", "received_at desc");

        private final String condition;
        private final String order;

        InboxList(String condition, String order) {
            this.condition = condition;
            this.order = order;
        }
    }

    /**
     * {@code body} is the operation's, as it was sent. {@code names} has the name or number of each thing in it that
     * the branch knows; an item, customer or supplier that is missing there needs a correction.
     */
    public record InboxEntry(
            UUID id,
            String type,
            Review.ReviewState state,
            Instant occurredAt,
            Instant receivedAt,
            Person actor,
            @Nullable String tillName,
            @Nullable BigDecimal total,
            List<Reason> reasons,
            List<Reason> flags,
            @Nullable Role needs,
            @Nullable UUID waitsFor,
            @Nullable Signoff signoff,
            List<ApprovalDecide.Correction> corrections,
            @Nullable Aftermath aftermath,
            @Nullable String seenBy,
            JsonNode body,
            Map<UUID, String> names) {}

    public record InboxCounts(long held, long flagged) {}

    private record Name(UUID id, String name) {}

    private final Access access;

    InboxRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.DECIDE_APPROVAL, to = "List held, flagged or decided operations")
    public Page<InboxEntry> list(
            @RestPath UUID locationId, @RestQuery @Nullable InboxList list, @BeanParam Paging paging) {
        var wanted = requireNonNullElse(list, InboxList.HELD);
        var sql = "select * from reviews where location_id = :branch and " + wanted.condition + " order by "
                + wanted.order + ", id" + paging.byPosition();
        return access.inBranch(
                locationId, transaction -> paging.page(entries(transaction, transaction.list(Review.class, sql))));
    }

    @GET
    @Path("/counts")
    @Needs(value = Capability.DECIDE_APPROVAL, to = "Count the held operations and the flagged ones not yet reviewed")
    public InboxCounts counts(@RestPath UUID locationId) {
        return access.inBranch(locationId, transaction -> transaction.one(InboxCounts.class, """
                select (select count(*) from reviews where location_id = :branch and state = 'held') as held,
                       (select count(*) from reviews where location_id = :branch and unseen) as flagged
                """));
    }

    @GET
    @Path("/{id}")
    @Needs(value = Capability.DECIDE_APPROVAL, to = "Read the story of a held, flagged or approved operation")
    public InboxEntry read(@RestPath UUID locationId, @RestPath UUID id) {
        var sql = "select * from reviews where location_id = :branch and id = ?";
        return access
                .inBranch(locationId, transaction -> entries(transaction, transaction.list(Review.class, sql, id)))
                .stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound("operation to review"));
    }

    private List<InboxEntry> entries(Transaction transaction, List<Review> reviews) {
        boolean takesCards = access.user().grant(Capability.TAKE_CARDS).mayAct();
        var names = namesOf(
                transaction, reviews.stream().flatMap(InboxRoutes::idsNamedBy).collect(Collectors.toSet()));
        return reviews.stream()
                .map(review -> {
                    var taken = review.submission();
                    var body = Json.tree(review.body());
                    return new InboxEntry(
                            review.id(),
                            taken.type().wireName(),
                            review.state(),
                            taken.occurredAt(),
                            taken.receivedAt(),
                            taken.actor(),
                            names.get(taken.tillId()),
                            review.takings().total(),
                            review.reasons(),
                            review.flags(),
                            review.needs(),
                            // An unknown customer may never arrive, so a manager can say who was meant instead.
                            review.hasReason(ReasonCode.UNKNOWN_CUSTOMER) ? null : review.waitsFor(),
                            review.signoff(),
                            review.corrections(),
                            review.aftermath(),
                            review.seenBy(),
                            takesCards ? body : CardCodes.asEndings(body),
                            idsNamedBy(review)
                                    .distinct()
                                    .filter(names::containsKey)
                                    .collect(Collectors.toMap(id -> id, id -> names.getOrDefault(id, ""))));
                })
                .toList();
    }

    private static Stream<UUID> idsNamedBy(Review review) {
        var named = idsIn(Json.tree(review.body()));
        var corrected = review.corrections().stream().map(ApprovalDecide.Correction::to);
        return Stream.concat(
                Stream.concat(named, corrected),
                Stream.ofNullable(review.submission().tillId()));
    }

    /** Every field that names one thing ends in {@code Id}, at any depth. */
    private static Stream<UUID> idsIn(JsonNode body) {
        var own = body.propertyStream()
                .filter(field -> field.getKey().endsWith("Id"))
                .map(field -> UUID.fromString(field.getValue().asText()));
        return Stream.concat(own, body.valueStream().flatMap(InboxRoutes::idsIn));
    }

    private static Map<UUID, String> namesOf(Transaction transaction, Set<UUID> ids) {
        var names = new HashMap<UUID, String>();
        transaction.list(Name.class, """
                        select id, name from (
                            select id, name from items where location_id = :branch
                            union all select id, name from customers where location_id = :branch
                            union all select id, name from suppliers where location_id = :branch
                            union all select id, name from tills where location_id = :branch
                            union all select id, number from sales where location_id = :branch
                    union all select document_id, number from account_entries where location_id = :branch and kind = 'payment'
                            union all select document_id, number from supplier_entries where location_id = :branch and step = 0
                            union all select id, number from stock_documents where location_id = :branch
                            union all select id, number from transfers where location_id = :branch
                            union all select id, name from branch_names
                        ) named where id = any(?)
                        """, ids).forEach(name -> names.put(name.id(), name.name()));
        return names;
    }
}
