package flux.labels;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.protocol.access.Capability;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/label-prints")
public class LabelPrintRoutes {
    private final Access access;

    LabelPrintRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(value = Capability.MANAGE_ITEMS, to = "List the last week's prints of labels, latest first")
    public Page<LabelPrints.LabelPrint> recent(@RestPath UUID locationId) {
        return new Page<>(access.inBranch(locationId, LabelPrints::recent), null);
    }

    @POST
    @Needs(value = Capability.MANAGE_ITEMS, to = "Note shelf labels as printed")
    public void note(@RestPath UUID locationId, LabelPrints.LabelPrintInput input) {
        access.inBranch(locationId, transaction -> {
            LabelPrints.note(transaction, access.user().name(), input);
            return input;
        });
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.MANAGE_ITEMS, to = "Take back a print, so that its labels wait again")
    public void takeBack(@RestPath UUID locationId, @RestPath UUID id) {
        access.inBranch(locationId, transaction -> LabelPrints.takeBack(transaction, id));
    }
}
