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

@Path("/locations/{locationId}/customers/import")
public class CustomerImportRoutes {
    private final Imports imports;

    CustomerImportRoutes(Imports imports) {
        this.imports = imports;
    }

    @POST
    @Needs(value = Capability.IMPORT_FILES, to = "Import customers from a CSV, TSV or XLSX file")
    public ImportAnswer run(@RestPath UUID locationId, @BeanParam ImportOptions options, InputStream file)
            throws IOException {
        return imports.run(locationId, Subject.CUSTOMER, options, file);
    }

    @POST
    @Path("/preview")
    @Needs(value = Capability.IMPORT_FILES, to = "See how a file of customers would be read")
    public ImportPreview preview(@RestPath UUID locationId, @BeanParam ImportOptions options, InputStream file)
            throws IOException {
        return imports.preview(locationId, Subject.CUSTOMER, options, file);
    }
}
