package flux.backups.offsite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import flux.platform.Secrets;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** AWS Signature Version 4, for a request to S3. The secret itself never travels. */
final class Signature {
    private static final String ALGORITHM = "AWS4-HMAC-SHA256";
    private static final HexFormat HEX = HexFormat.of();
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Signature() {}

    /** The headers to send. The address's query must be escaped and in order of its names already. */
    static Map<String, String> headers(Destination store, String method, URI address, byte[] body, Instant now) {
        var time = TIME.format(now);
        var bodyHash = HEX.formatHex(digest("SHA-256").digest(body));
        var headers =
                new TreeMap<>(Map.of("host", hostOf(address), "x-amz-content-sha256", bodyHash, "x-amz-date", time));
        if (method.equals("PUT")) {
            // A bucket that locks its objects insists on this one.
            headers.put(
                    "content-md5",
                    Base64.getEncoder().encodeToString(digest("MD5").digest(body)));
        }
        var names = String.join(";", headers.keySet());
        var lines = new StringBuilder();
        headers.forEach(
                (name, value) -> lines.append(name).append(':').append(value).append('\n'));
        var query = requireNonNullElse(address.getRawQuery(), "");
        var request = String.join("\n", method, address.getRawPath(), query, lines, names, bodyHash);

        var steps = List.of(time.substring(0, time.indexOf('T')), store.region(), "s3", "aws4_request");
        var key = HEX.formatHex(("AWS4" + store.secretAccessKey()).getBytes(UTF_8));
        for (var step : steps) {
            key = Secrets.hmac(key, step);
        }
        var scope = String.join("/", steps);
        var signature = Secrets.hmac(key, String.join("\n", ALGORITHM, time, scope, Secrets.sha256(request)));
        headers.put(
                "authorization",
                "%s Credential=%s/%s, SignedHeaders=%s, Signature=%s"
                        .formatted(ALGORITHM, store.accessKeyId(), scope, names, signature));
        // The client writes this one itself.
        headers.remove("host");
        return headers;
    }

    static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException(missing);
        }
    }

    private static String hostOf(URI address) {
        int usualPort = address.getScheme().equals("https") ? 443 : 80;
        boolean isUsual = address.getPort() == -1 || address.getPort() == usualPort;
        return isUsual ? address.getHost() : address.getHost() + ":" + address.getPort();
    }
}
