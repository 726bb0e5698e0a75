package flux.catalogue.photos;

import flux.catalogue.everywhere.SharedItems;
import flux.platform.Problem;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.protocol.changes.Item;
import flux.sharing.FanOut;
import flux.sharing.Reach;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/items/{id}/photo")
public class ItemPhotoRoutes {
    private final Access access;
    private final FanOut fanOut;
    private final SharedItems items;

    ItemPhotoRoutes(Access access, FanOut fanOut, SharedItems items) {
        this.access = access;
        this.fanOut = fanOut;
        this.items = items;
    }

    @GET
    @Needs(value = Capability.BUILD_BILL, to = "Read an item's photo", tills = true)
    public Response read(@RestPath UUID locationId, @RestPath UUID id) {
        var photo = access.inBranch(locationId, transaction -> ItemPhotos.byItemId(transaction, List.of(id)))
                .get(id);
        if (photo == null) {
            throw Problem.notFound("photo");
        }
        return Response.ok(photo.content, photo.mediaType).build();
    }

    @PUT
    @Needs(
            value = Capability.MANAGE_ITEMS,
            to = "Give an item a photo: a JPEG or PNG of at most 128 KB and 1024 pixels a side")
    public Item set(
            @RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch, InputStream file)
            throws IOException {
        var photo = Photo.read(file);
        return fanOut.from(access.user(), locationId, Reach.of(everyBranch), (transaction, outgoing) -> {
            var item = ItemPhotos.set(transaction, outgoing.actor(), id, photo);
            items.sendPhoto(transaction, outgoing, item);
            return item;
        });
    }

    @DELETE
    @Needs(value = Capability.MANAGE_ITEMS, to = "Remove an item's photo")
    public void remove(@RestPath UUID locationId, @RestPath UUID id, @RestQuery @Nullable Boolean everyBranch) {
        fanOut.send(
                access.user(),
                locationId,
                Reach.of(everyBranch),
                (transaction, outgoing) ->
                        items.sendPhoto(transaction, outgoing, ItemPhotos.remove(transaction, outgoing.actor(), id)));
    }
}
