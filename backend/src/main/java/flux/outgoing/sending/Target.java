package flux.outgoing.sending;

import flux.protocol.InvalidField;
import flux.protocol.Require;
import java.net.URI;
import java.net.URISyntaxException;

/** A URL to post to. It may hold a secret, so no message repeats it, and this is no record that would print it. */
public final class Target {
    private static final int LONGEST = 2_000;
    private static final int HIGHEST_PORT = 65_535;
    private static final String NOT_AN_ADDRESS = "must be a web address that starts with https:// or http://";

    private final URI uri;

    private Target(URI uri) {
        this.uri = uri;
    }

    /** @throws InvalidField if Flux could never post to it */
    public static Target parse(String field, String url) {
        var target = new Target(uriOf(field, url));
        Require.length(field, target.url(), LONGEST);
        boolean isWeb = target.isSecure() || "http".equalsIgnoreCase(target.uri.getScheme());
        Require.that(isWeb && target.uri.getHost() != null, field, NOT_AN_ADDRESS);
        Require.that(target.uri.getRawUserInfo() == null, field, "must not have a user name or password");
        Require.that(target.port() > 0 && target.port() <= HIGHEST_PORT, field, "has an impossible port");
        return target;
    }

    /** In ASCII, with whatever else escaped. */
    public String url() {
        return uri.toString();
    }

    public boolean isSecure() {
        return "https".equalsIgnoreCase(uri.getScheme());
    }

    String host() {
        return uri.getHost();
    }

    int port() {
        int usual = isSecure() ? 443 : 80;
        return uri.getPort() < 0 ? usual : uri.getPort();
    }

    String pathAndQuery() {
        var path = uri.getRawPath().isEmpty() ? "/" : uri.getRawPath();
        return uri.getRawQuery() == null ? path : path + "?" + uri.getRawQuery();
    }

    private static URI uriOf(String field, String url) {
        try {
            return new URI(new URI(url.strip()).toASCIIString());
        } catch (URISyntaxException malformed) {
            throw new InvalidField(field, NOT_AN_ADDRESS);
        }
    }
}
