package flux.imports;

import flux.imports.columns.ImportOptions;
import flux.imports.words.Subject;
import flux.platform.http.Needs;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/cards/import")
public class CardImportRoutes {
    private final Imports imports;

    CardImportRoutes(Imports imports) {
        this.imports = imports;
    }

    @POST
    @Needs(value = Capability.ADJUST_CARDS, to = "Import gift cards from a CSV, TSV or XLSX file")
    public ImportAnswer run(@RestPath UUID locationId, @BeanParam ImportOptions options, InputStream file)
            throws IOException {
        return imports.run(locationId, Subject.CARD, options, file);
    }

    @POST
    @Path("/preview")
    @Needs(value = Capability.ADJUST_CARDS, to = "See how a file of gift cards would be read")
    public ImportPreview preview(@RestPath UUID locationId, @BeanParam ImportOptions options, InputStream file)
            throws IOException {
        return imports.preview(locationId, Subject.CARD, options, file);
    }
}
