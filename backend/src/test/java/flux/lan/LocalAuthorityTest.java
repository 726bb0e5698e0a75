package flux.lan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.bouncycastle.asn1.x500.X500Name;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalAuthorityTest {
    private static final List<String> NAMES = List.of("till.shop.test", "127.0.0.1");

    @Test
    void theAuthorityIsLimitedToTheShopAndRenewsItsCertificateInTime(@TempDir Path folder) throws Exception {
        var authority = LocalAuthority.open(folder, NAMES);
        var root = read(authority.certificate());
        var first = read(authority.serverCertificate());
        assertThat(root.getCriticalExtensionOIDs()).contains("2.5.29.30");
        assertThat(first.getSubjectAlternativeNames().stream()
                        .map(name -> name.get(1).toString()))
                .containsExactlyElementsOf(NAMES);

        authority.renewIfDue(Instant.now().plus(Duration.ofDays(300)));
        assertThat(read(authority.serverCertificate())).isEqualTo(first);

        authority.renewIfDue(Instant.now().plus(Duration.ofDays(340)));
        var renewed = read(authority.serverCertificate());
        renewed.verify(root.getPublicKey());
        assertThat(renewed.getNotAfter()).isAfter(first.getNotAfter());
        assertThatThrownBy(() -> LocalAuthority.open(folder, List.of("bank.example")))
                .hasMessageContaining("cover only till.shop.test");
    }

    @Test
    void aNewAuthorityHasTheCommonNameThatAnIpadNeeds(@TempDir Path folder) throws Exception {
        var authority = LocalAuthority.open(folder, NAMES);
        var root = read(authority.certificate());

        assertThat(root.getSubjectX500Principal().getName()).contains("CN=Flux shop authority");
        assertThat(chainOf(authority)).hasSize(1);
        requireTrusted(authority, root);
    }

    @Test
    void aShopWithANamelessAuthorityGainsANamedOneAndItsOldTillsGoOnTrustingIt(@TempDir Path folder) throws Exception {
        var old = namelessAuthorityIn(folder);

        var authority = LocalAuthority.open(folder, List.of());

        var offered = read(authority.certificate());
        assertThat(offered.getSubjectX500Principal().getName()).contains("CN=Flux shop authority");
        assertThat(offered.getExtensionValue("2.5.29.30")).isEqualTo(old.getExtensionValue("2.5.29.30"));
        requireTrusted(authority, old);
        requireTrusted(authority, offered);

        var chain = chainOf(authority);
        var restarted = LocalAuthority.open(folder, List.of());
        assertThat(read(restarted.certificate())).isEqualTo(offered);
        assertThat(chainOf(restarted)).isEqualTo(chain);

        restarted.renewIfDue(Instant.now().plus(Duration.ofDays(340)));
        assertThat(chainOf(restarted)).hasSize(2).isNotEqualTo(chain).endsWith(chain[1]);
        chainOf(restarted)[0].verify(old.getPublicKey());
    }

    /** The folder as version 1.0.0 left it. */
    private static X509Certificate namelessAuthorityIn(Path folder) throws Exception {
        var key = Certificates.newKey();
        var serverKey = Certificates.newKey();
        var root = Certificates.authority(new X500Name("O=Flux shop authority 0a1b2c"), key, 0, NAMES, Instant.now());
        var server = Certificates.server(root, key, serverKey.getPublic(), NAMES, Instant.now());
        Files.writeString(folder.resolve("authority.key"), Certificates.pem(key.getPrivate()));
        Files.writeString(folder.resolve("authority.crt"), Certificates.pem(root));
        Files.writeString(folder.resolve("server.key"), Certificates.pem(serverKey.getPrivate()));
        Files.writeString(folder.resolve("server.crt"), Certificates.pem(server));
        Files.write(folder.resolve("names.txt"), NAMES);
        return read(folder.resolve("authority.crt"));
    }

    /** Throws unless a device that trusts only this root accepts what the server presents. */
    private static void requireTrusted(LocalAuthority authority, X509Certificate root) throws Exception {
        var trusted = KeyStore.getInstance("JKS");
        trusted.load(null, null);
        trusted.setCertificateEntry("shop", root);
        var device = TrustManagerFactory.getInstance("PKIX");
        device.init(trusted);
        ((X509TrustManager) device.getTrustManagers()[0]).checkServerTrusted(chainOf(authority), "ECDHE_RSA");
    }

    private static X509Certificate[] chainOf(LocalAuthority authority) throws Exception {
        try (var file = Files.newInputStream(authority.serverCertificate())) {
            return CertificateFactory.getInstance("X.509")
                    .generateCertificates(file)
                    .toArray(X509Certificate[]::new);
        }
    }

    private static X509Certificate read(Path file) throws Exception {
        return (X509Certificate) CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}
