package flux.lan;

import flux.storage.CannotProceed;
import flux.storage.PrivateFiles;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.bouncycastle.cert.X509CertificateHolder;
import org.jboss.logging.Logger;

/**
 * A certificate authority for one shop. It is limited to the names and addresses that it was made for, so a tablet that
 * trusts it is not open to forged certificates for anything else.
 */
public final class LocalAuthority {
    private static final Logger LOG = Logger.getLogger(LocalAuthority.class);
    private static final Duration RENEW_AHEAD = Duration.ofDays(30);
    private static final String SIGNER = "authority.crt";
    private static final String SIGNER_KEY = "authority.key";
    private static final String NAMED = "named-authority.crt";
    private static final String BRIDGE = "bridge.crt";

    private final Path folder;
    private final List<String> names;

    private LocalAuthority(Path folder, List<String> names) {
        this.folder = folder;
        this.names = names;
    }

    /** With no names given, a new authority covers this computer's own addresses. */
    public static LocalAuthority open(Path folder, List<String> given) throws IOException {
        var namesFile = PrivateFiles.createFolder(folder).resolve("names.txt");
        if (!Files.exists(namesFile)) {
            var names = given.isEmpty() ? ownAddresses() : given;
            Certificates.requireNames(names);
            var key = Certificates.newKey();
            PrivateFiles.write(folder.resolve(SIGNER_KEY), Certificates.pem(key.getPrivate()));
            PrivateFiles.write(
                    folder.resolve(SIGNER),
                    Certificates.pem(
                            Certificates.authority(Certificates.newAuthorityName(), key, 0, names, Instant.now())));
            PrivateFiles.write(
                    folder.resolve("server.key"),
                    Certificates.pem(Certificates.newKey().getPrivate()));
            PrivateFiles.write(namesFile, String.join("\n", names));
        }
        var authority = new LocalAuthority(folder, Files.readAllLines(namesFile));
        if (!authority.names.containsAll(given)) {
            throw new CannotProceed("The shop's certificates cover only " + String.join(", ", authority.names)
                    + "; to change that, delete " + folder + " and connect each device again.");
        }
        authority.nameIfNameless(Instant.now());
        authority.renewIfDue(Instant.now());
        return authority;
    }

    public List<String> names() {
        return names;
    }

    /** What a new device is given to trust. */
    public Path certificate() {
        return folder.resolve(isBridged() ? NAMED : SIGNER);
    }

    public Path serverCertificate() {
        return folder.resolve("server.crt");
    }

    public Path serverKey() {
        return folder.resolve("server.key");
    }

    /** The server reloads the file by itself, so a renewal needs no restart. */
    public void keepRenewing() {
        var unused = Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(
                        () -> {
                            try {
                                renewIfDue(Instant.now());
                            } catch (IOException failure) {
                                LOG.error("Flux could not renew its certificate", failure);
                            }
                        },
                        1,
                        1,
                        TimeUnit.DAYS);
    }

    void renewIfDue(Instant now) throws IOException {
        var bridge = isBridged() ? Files.readString(folder.resolve(BRIDGE)) : "";
        if (Files.exists(serverCertificate())
                && Files.readString(serverCertificate()).endsWith(bridge)
                && Certificates.expiry(serverCertificate()).isAfter(now.plus(RENEW_AHEAD))) {
            return;
        }
        X509CertificateHolder authority = Certificates.readCertificate(folder.resolve(SIGNER));
        KeyPair authorityKey = Certificates.readKey(folder.resolve(SIGNER_KEY));
        var server = Certificates.server(
                authority, authorityKey, Certificates.readKey(serverKey()).getPublic(), names, now);
        PrivateFiles.write(serverCertificate(), Certificates.pem(server) + bridge);
    }

    /**
     * The authority of version 1.0.0 has no common name, and cannot gain one without becoming another. So it goes on
     * signing, for the tills that trust it, and a named one vouches for it to new devices. That one's key is not kept.
     */
    private void nameIfNameless(Instant now) throws IOException {
        var signer = Certificates.readCertificate(folder.resolve(SIGNER));
        if (Certificates.hasCommonName(signer) || isBridged()) {
            return;
        }
        var name = Certificates.newAuthorityName();
        var key = Certificates.newKey();
        var signerKey = Certificates.readKey(folder.resolve(SIGNER_KEY)).getPublic();
        var bridge = Certificates.bridge(name, key, signer.getSubject(), signerKey, names, now);
        PrivateFiles.write(folder.resolve(BRIDGE), Certificates.pem(bridge));
        // Written last, so that a start which is killed begins again.
        PrivateFiles.write(folder.resolve(NAMED), Certificates.pem(Certificates.authority(name, key, 1, names, now)));
    }

    private boolean isBridged() {
        return Files.exists(folder.resolve(NAMED));
    }

    private static List<String> ownAddresses() throws IOException {
        var addresses = NetworkInterface.networkInterfaces()
                .flatMap(NetworkInterface::inetAddresses)
                .filter(address -> address instanceof Inet4Address && address.isSiteLocalAddress())
                .map(InetAddress::getHostAddress)
                .toList();
        if (addresses.isEmpty()) {
            throw new CannotProceed("This computer has no address on a local network, so give its name with --name.");
        }
        return addresses;
    }
}
