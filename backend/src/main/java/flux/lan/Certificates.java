package flux.lan;

import flux.platform.Secrets;
import flux.storage.CannotProceed;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.GeneralSubtree;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.NameConstraints;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;

/** Makes and reads X.509 certificates and their keys. */
final class Certificates {
    private static final Duration AUTHORITY_LIFE = Duration.ofDays(20 * 365);

    /** Within what Apple's devices accept from any authority. */
    private static final Duration SERVER_LIFE = Duration.ofDays(365);

    private Certificates() {}

    static void requireNames(List<String> names) {
        for (var name : names) {
            if (!name.matches("[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?")) {
                throw new CannotProceed(name + " is not a host name or an IPv4 address.");
            }
        }
    }

    static KeyPair newKey() {
        try {
            var generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(3072);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /** Without a common name, iOS installs an authority but never offers to trust it. */
    static X500Name newAuthorityName() {
        return new X500Name("O=Flux,CN=Flux shop authority " + Secrets.random(3));
    }

    static boolean hasCommonName(X509CertificateHolder certificate) {
        return certificate.getSubject().getRDNs(BCStyle.CN).length > 0;
    }

    /** {@code authoritiesBelow} is how many more may stand between it and the server. */
    static X509CertificateHolder authority(
            X500Name name, KeyPair key, int authoritiesBelow, List<String> names, Instant now) throws IOException {
        var certificate = builder(name, name, key.getPublic(), now, AUTHORITY_LIFE);
        return sign(asAuthority(certificate, authoritiesBelow, names), key);
    }

    /** One authority's word for another, so that a device which trusts the first accepts what the second signs. */
    static X509CertificateHolder bridge(
            X500Name from, KeyPair fromKey, X500Name to, PublicKey toKey, List<String> names, Instant now)
            throws IOException {
        return sign(asAuthority(builder(from, to, toKey, now, AUTHORITY_LIFE), 0, names), fromKey);
    }

    static X509CertificateHolder server(
            X509CertificateHolder authority, KeyPair authorityKey, PublicKey key, List<String> names, Instant now)
            throws IOException {
        var alternatives =
                new GeneralNames(names.stream().map(Certificates::generalName).toArray(GeneralName[]::new));
        return sign(
                builder(authority.getSubject(), new X500Name("O=Flux server"), key, now, SERVER_LIFE)
                        .addExtension(
                                Extension.keyUsage,
                                true,
                                new KeyUsage(KeyUsage.digitalSignature | KeyUsage.keyEncipherment))
                        .addExtension(Extension.subjectAlternativeName, false, alternatives),
                authorityKey);
    }

    static String pem(Object keyOrCertificate) throws IOException {
        var text = new StringWriter();
        try (var writer = new JcaPEMWriter(text)) {
            writer.writeObject(keyOrCertificate);
        }
        return text.toString();
    }

    static X509CertificateHolder readCertificate(Path file) throws IOException {
        return (X509CertificateHolder) read(file);
    }

    static KeyPair readKey(Path file) throws IOException {
        return new JcaPEMKeyConverter().getKeyPair((PEMKeyPair) read(file));
    }

    static Instant expiry(Path certificate) throws IOException {
        return readCertificate(certificate).getNotAfter().toInstant();
    }

    private static Object read(Path file) throws IOException {
        try (var parser = new PEMParser(Files.newBufferedReader(file))) {
            return parser.readObject();
        }
    }

    private static X509v3CertificateBuilder asAuthority(
            X509v3CertificateBuilder certificate, int authoritiesBelow, List<String> names) throws IOException {
        var permitted = new ArrayList<GeneralSubtree>();
        names.forEach(name -> permitted.add(new GeneralSubtree(
                IPAddress.isValid(name) ? new GeneralName(GeneralName.iPAddress, name + "/32") : generalName(name))));
        // A kind of name that is not listed is not limited at all, so each kind gets an entry that matches nothing
        // real.
        permitted.add(new GeneralSubtree(new GeneralName(GeneralName.dNSName, "flux.invalid")));
        permitted.add(new GeneralSubtree(new GeneralName(GeneralName.iPAddress, "0.0.0.0/32")));
        return certificate
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(authoritiesBelow))
                .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign))
                .addExtension(
                        Extension.nameConstraints,
                        true,
                        new NameConstraints(permitted.toArray(GeneralSubtree[]::new), null));
    }

    private static GeneralName generalName(String name) {
        return new GeneralName(IPAddress.isValid(name) ? GeneralName.iPAddress : GeneralName.dNSName, name);
    }

    /** Valid from yesterday, for tablets whose clocks run behind. */
    private static X509v3CertificateBuilder builder(
            X500Name issuer, X500Name subject, PublicKey key, Instant now, Duration life) throws IOException {
        return new JcaX509v3CertificateBuilder(
                        issuer,
                        new BigInteger(Secrets.random(16), 16),
                        Date.from(now.minus(Duration.ofDays(1))),
                        Date.from(now.plus(life)),
                        subject,
                        key)
                .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth));
    }

    private static X509CertificateHolder sign(X509v3CertificateBuilder certificate, KeyPair issuer) {
        try {
            return certificate.build(new JcaContentSignerBuilder("SHA256withRSA").build(issuer.getPrivate()));
        } catch (OperatorCreationException missing) {
            throw new IllegalStateException(missing);
        }
    }
}
