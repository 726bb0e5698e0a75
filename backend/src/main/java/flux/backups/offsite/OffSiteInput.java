package flux.backups.offsite;

import static java.util.Objects.requireNonNullElse;

import flux.backups.files.Age;
import flux.protocol.Require;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** A store as the Owner gives it. The secret may be left out while the address and the key's id stay the same. */
public record OffSiteInput(
        String endpoint,
        @Nullable String region,
        String bucket,
        @Nullable String folder,
        String accessKeyId,
        @Nullable String secretAccessKey,
        String publicKey) {
    /** What stores that have no regions expect to be told. */
    private static final String NO_REGION = "us-east-1";

    /** Nothing here needs escaping in an address, and no part of it is a step up. */
    private static final String PATH = "(/\\w[\\w.-]*)*";

    private static final int LONGEST = 200;

    Destination toDestination(@Nullable Destination before) {
        var address = tidy("endpoint", endpoint).replaceFirst("/+$", "");
        Require.that(isAddress(address), "endpoint", "must be an address such as https://s3.example.com");
        var area = tidy("region", region);
        Require.that(area.matches("[\\w-]*"), "region", "may have only letters, digits and hyphens");
        var name = tidy("bucket", bucket);
        Require.that(name.matches("\\w[\\w.-]*"), "bucket", "may have only letters, digits, dots and hyphens");
        var path = tidy("folder", folder).replaceAll("^/+|/+$", "");
        Require.that(
                path.isEmpty() || ("/" + path).matches(PATH),
                "folder",
                "may have only letters, digits, dots and hyphens");
        var keyId = tidy("accessKeyId", accessKeyId);
        Require.that(keyId.matches("[!-~&&[^,/]]+"), "accessKeyId", "must be as the storage gave it, with no spaces");
        var secret = tidy("secretAccessKey", secretAccessKey);
        if (secret.isEmpty()
                && before != null
                && before.endpoint().equals(address)
                && before.accessKeyId().equals(keyId)) {
            secret = before.secretAccessKey();
        }
        Require.that(!secret.isEmpty(), "secretAccessKey", "is required");
        var recipient = tidy("publicKey", publicKey);
        Require.that(Age.isPublicKey(recipient), "publicKey", "must be a whole public key, which begins with age1");
        return new Destination(address, area.isEmpty() ? NO_REGION : area, name, path, keyId, secret, recipient);
    }

    @Override
    public String toString() {
        return bucket;
    }

    private static String tidy(String field, @Nullable String text) {
        Require.length(field, text, LONGEST);
        return requireNonNullElse(text, "").strip();
    }

    private static boolean isAddress(String address) {
        try {
            var uri = new URI(address);
            return address.matches("https?://[^/@?#]+" + PATH) && uri.getHost() != null && uri.getPort() <= 65_535;
        } catch (URISyntaxException invalid) {
            return false;
        }
    }
}
