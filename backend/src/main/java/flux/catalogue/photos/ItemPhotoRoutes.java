package flux.catalogue.photos;

import flux.platform.Problem;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import flux.protocol.changes.Item;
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

@Path("/locations/{locationId}/items/{id}/photo")
public class ItemPhotoRoutes {
    private final Access access;

    ItemPhotoRoutes(Access access) {
        this.access = access;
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
    public Item set(@RestPath UUID locationId, @RestPath UUID id, InputStream file) throws IOException {
        var photo = Photo.read(file);
        return access.inBranch(
                locationId,
                transaction -> ItemPhotos.set(transaction, access.user().person(), id, photo));
    }

    @DELETE
    @Needs(value = Capability.MANAGE_ITEMS, to = "Remove an item's photo")
    public void remove(@RestPath UUID locationId, @RestPath UUID id) {
        access.inBranch(
                locationId,
                transaction -> ItemPhotos.remove(transaction, access.user().person(), id));
    }
}
