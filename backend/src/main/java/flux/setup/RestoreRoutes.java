package flux.setup;

import static java.util.Objects.requireNonNullElse;

import flux.platform.http.Open;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Sets an empty Flux up from a backup. Both routes take the token of the link that the first start prints. */
@Path("/")
public class RestoreRoutes {
    private static final String TOKEN = "Flux-Setup-Token";

    /** {@code key} is the secret key of an encrypted backup. */
    public record RestoreInput(@Nullable String key) {
        @Override
        public String toString() {
            return "RestoreInput";
        }
    }

    private final FirstStart firstStart;
    private final UploadedBackup upload;

    RestoreRoutes(FirstStart firstStart, UploadedBackup upload) {
        this.firstStart = firstStart;
        this.upload = upload;
    }

    @PUT
    @Path("/setup/backup")
    @Open(to = "Send a piece of a backup, of up to 8 MB, to a Flux that is not set up")
    public void upload(@RestHeader(TOKEN) @Nullable String token, @RestQuery @Nullable Long offset, InputStream piece)
            throws IOException {
        admit(token);
        upload.append(requireNonNullElse(offset, 0L), piece);
    }

    @POST
    @Path("/setup/restore")
    @Open(to = "Set Flux up from the backup that was sent, once")
    public void restore(@RestHeader(TOKEN) @Nullable String token, RestoreInput input)
            throws IOException, SQLException {
        admit(token);
        upload.restore(requireNonNullElse(input.key(), ""));
    }

    private void admit(@Nullable String token) {
        if (!firstStart.isNeeded()) {
            throw FirstStart.alreadySetUp();
        }
        firstStart.requireToken(token);
    }
}
