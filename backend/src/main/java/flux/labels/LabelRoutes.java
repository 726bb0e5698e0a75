package flux.labels;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.protocol.Limits;
import flux.protocol.access.Capability;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/labels")
public class LabelRoutes {
    /** The labels that a coming change will need, or with no {@code changeId} those that are out of date now. */
    public record LabelBatch(
            @Nullable UUID changeId, @Nullable Instant startsAt, int count) {}

    /** The first 5,000 of a batch, which is as many as are printed at once. */
    public record WaitingLabels(@Nullable Instant startsAt, List<UUID> itemIds) {}

    private final Access access;

    LabelRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Path("/batches")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Count the shelf labels that wait to be printed")
    public Page<LabelBatch> batches(@RestPath UUID locationId) {
        return new Page<>(waiting(locationId), null)
                .map(batch -> new LabelBatch(
                        batch.changeId(), batch.startsAt(), batch.itemIds().size()));
    }

    @GET
    @Needs(
            value = Capability.MANAGE_ITEMS,
            to = "List the items whose shelf label is out of date, or will be after a change")
    public WaitingLabels list(@RestPath UUID locationId, @RestQuery @Nullable UUID changeId) {
        return waiting(locationId).stream()
                .filter(batch -> Objects.equals(batch.changeId(), changeId))
                .findFirst()
                .map(batch -> new WaitingLabels(
                        batch.startsAt(),
                        batch.itemIds().stream()
                                .limit(Limits.LINES_PER_DOCUMENT)
                                .toList()))
                .orElse(new WaitingLabels(null, List.of()));
    }

    private List<ShelfLabels.Batch> waiting(UUID locationId) {
        return access.inBranch(locationId, ShelfLabels::new).waiting(Instant.now());
    }
}
