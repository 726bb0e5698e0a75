package flux.inventory.reordering;

import static java.util.Objects.requireNonNull;

import flux.branches.Branches;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import flux.protocol.changes.Branch;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BinaryOperator;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/reorder-suggestions")
public class SuggestionRoutes {
    /** Units of {@code itemId} that another branch has too many of. It knows the item as {@code fromItemId}. */
    public record SuggestedTransfer(UUID itemId, UUID fromLocationId, UUID fromItemId, BigDecimal quantity) {}

    private record Need(UUID itemId, BigDecimal quantity) {}

    private record Spare(UUID locationId, UUID itemId, BigDecimal quantity) {}

    private final Access access;
    private final Database database;

    SuggestionRoutes(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    @GET
    @Needs(
            value = Capability.MANAGE_ORDERS,
            to = "List how much to order of each item that has sold, or only of those that are due")
    public Page<Suggestion> list(
            @RestPath UUID locationId, @RestQuery @Nullable Boolean due, @BeanParam Paging paging) {
        var all =
                access.inBranch(locationId, transaction -> new Outlook(transaction, Instant.now(), null).suggestions());
        return paging.wholeOrPage(all.stream()
                .filter(each -> !Boolean.TRUE.equals(due) || each.isDue())
                .toList());
    }

    /** Each item comes from the one branch that has the most to spare. */
    @GET
    @Path("/transfers")
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "List what is due here that another branch has too much of")
    public Page<SuggestedTransfer> transfers(@RestPath UUID locationId, @BeanParam Paging paging) {
        var now = Instant.now();
        var currency = access.inBranch(locationId, Branches::current).currency();
        var others = Branches.of(database, access.user()).stream()
                .filter(other -> other.active()
                        && !other.id().equals(locationId)
                        && other.currency().equals(currency))
                .toList();
        var needs = others.isEmpty()
                ? Map.<UUID, Need>of()
                : access.inBranch(locationId, transaction -> needsByProduct(new Outlook(transaction, now, null)));
        var most = new LinkedHashMap<UUID, Spare>();
        for (var other : needs.isEmpty() ? List.<Branch>of() : others) {
            var outlook = access.inBranch(other.id(), transaction -> new Outlook(transaction, now, needs.keySet()));
            outlook.goods()
                    .forEach(item -> most.merge(
                            item.productId(),
                            new Spare(other.id(), item.id(), outlook.spareOf(item)),
                            BinaryOperator.maxBy(Comparator.comparing(Spare::quantity))));
        }
        var transfers = new ArrayList<SuggestedTransfer>();
        most.forEach((productId, spare) -> {
            var need = requireNonNull(needs.get(productId));
            if (spare.quantity().signum() > 0) {
                var quantity = spare.quantity().min(need.quantity());
                transfers.add(new SuggestedTransfer(need.itemId(), spare.locationId(), spare.itemId(), quantity));
            }
        });
        return paging.wholeOrPage(transfers);
    }

    private static Map<UUID, Need> needsByProduct(Outlook outlook) {
        var needs = new HashMap<UUID, Need>();
        for (var item : outlook.goods()) {
            var quantity = outlook.suggestionFor(item).quantity();
            if (quantity.signum() > 0) {
                needs.put(item.productId(), new Need(item.id(), quantity));
            }
        }
        return needs;
    }
}
