package flux.cli;

import flux.lan.LocalAuthority;
import flux.storage.CannotProceed;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the server listens, and with what certificate. */
class NetworkOptions {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String EVERYWHERE = "0.0.0.0";

    @Option(names = "--port", paramLabel = "N", description = "The HTTP port (default: 8080).")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: loopback, or all with HTTPS).")
    @Nullable
    String host;

    @Option(names = "--https-port", paramLabel = "N", description = "The HTTPS port (default: 8443).")
    int httpsPort = 8443;

    @Option(names = "--cert", paramLabel = "FILE", description = "Serve HTTPS with this PEM certificate chain.")
    @Nullable
    Path certificate;

    @Option(names = "--key", paramLabel = "FILE", description = "The PEM private key of --cert.")
    @Nullable
    Path key;

    @Option(
            names = "--lan",
            description = "Serve HTTPS to the shop's network, with a certificate authority of its own.")
    boolean lan;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "With --lan, a name or address that tills use; may be repeated.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--behind-proxy",
            paramLabel = "ADDRESS",
            arity = "0..1",
            fallbackValue = LOOPBACK,
            description = "Believe the X-Forwarded headers of a proxy at this address (default: loopback).")
    @Nullable
    String proxy;

    void requireFreePorts() {
        if ((certificate == null) != (key == null) || (lan && certificate != null)) {
            throw new CannotProceed("For HTTPS give either --lan, or both --cert and --key.");
        }
        requireFree(port, "--port");
        if (isSecure()) {
            requireFree(httpsPort, "--https-port");
        }
    }

    void configure(Path dataFolder) throws IOException {
        System.setProperty("quarkus.http.host", listenAddress());
        System.setProperty("quarkus.http.port", String.valueOf(port));
        if (proxy != null) {
            System.setProperty("quarkus.http.proxy.proxy-address-forwarding", "true");
            System.setProperty("quarkus.http.proxy.allow-x-forwarded", "true");
            System.setProperty("quarkus.http.proxy.trusted-proxies", proxy);
        }
        if (lan) {
            var authority = LocalAuthority.open(dataFolder.resolve("https"), names);
            authority.keepRenewing();
            names = authority.names();
            certificate = authority.serverCertificate();
            key = authority.serverKey();
            System.setProperty("flux.lan-authority", authority.certificate().toString());
        }
        if (certificate != null && key != null) {
            for (var file : List.of(certificate, key)) {
                if (!Files.isReadable(file)) {
                    throw new CannotProceed("Flux cannot read " + file + ".");
                }
            }
            System.setProperty("quarkus.http.ssl-port", String.valueOf(httpsPort));
            System.setProperty(
                    "quarkus.http.ssl.certificate.files",
                    certificate.toAbsolutePath().toString());
            System.setProperty(
                    "quarkus.http.ssl.certificate.key-files",
                    key.toAbsolutePath().toString());
            System.setProperty("quarkus.http.ssl.certificate.reload-period", "1h");
            System.setProperty("flux.https-port", String.valueOf(httpsPort));
        }
    }

    /** The address for this computer, then the one that leads other devices to HTTPS, if there is one. */
    List<String> addresses() {
        var local = "http://" + (host == null || host.equals(EVERYWHERE) ? "localhost" : host) + ":" + port;
        return lan ? List.of(local, "http://" + names.get(0) + ":" + port + "/connect") : List.of(local);
    }

    private boolean isSecure() {
        return lan || certificate != null;
    }

    private String listenAddress() {
        return host != null ? host : isSecure() ? EVERYWHERE : LOOPBACK;
    }

    private void requireFree(int number, String option) {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(listenAddress(), number));
        } catch (IOException | IllegalArgumentException taken) {
            throw new CannotProceed("Port " + number + " is taken or not allowed on " + listenAddress()
                    + ", so choose another with " + option + ".");
        }
    }
}
