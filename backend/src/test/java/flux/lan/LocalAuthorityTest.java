package flux.lan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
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

    private static X509Certificate read(Path file) throws Exception {
        return (X509Certificate) CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}
