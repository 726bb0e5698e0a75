package flux.lan;

import flux.platform.Problem;
import flux.platform.Settings;
import flux.platform.http.Open;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What the page at {@code /connect} needs to lead a device onto the shop's HTTPS address. */
@jakarta.ws.rs.Path("/connect")
public class ConnectRoutes {
    /** {@code names} are those that the certificates cover; {@code fingerprint} is the authority's SHA-256. */
    public record LanAccess(List<String> names, int httpPort, int httpsPort, String fingerprint) {}

    private final Settings settings;

    private final int httpPort;

    ConnectRoutes(Settings settings, @ConfigProperty(name = "quarkus.http.port") int httpPort) {
        this.httpPort = httpPort;
        this.settings = settings;
    }

    @GET
    @Open(to = "Read the shop's HTTPS names and its authority's fingerprint, if Flux runs with --lan")
    public LanAccess read() throws IOException, GeneralSecurityException {
        var digest = MessageDigest.getInstance("SHA-256")
                .digest(Certificates.readCertificate(authority()).getEncoded());
        var names = Files.readAllLines(authority().resolveSibling("names.txt"));
        return new LanAccess(
                names,
                httpPort,
                settings.httpsPort().orElseThrow(),
                HexFormat.ofDelimiter(":").withUpperCase().formatHex(digest));
    }

    @GET
    @jakarta.ws.rs.Path("/authority.crt")
    @Open(to = "Download the certificate of the shop's authority")
    public Response certificate() throws IOException {
        return Response.ok(Files.readAllBytes(authority()), "application/x-x509-ca-cert")
                .build();
    }

    private Path authority() {
        return settings.lanAuthority()
                .map(Path::of)
                .orElseThrow(() -> Problem.notFound("local authority, as Flux was started without --lan"));
    }
}
