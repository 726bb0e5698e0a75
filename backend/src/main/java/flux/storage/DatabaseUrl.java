package flux.storage;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.postgresql.Driver;
import org.postgresql.ssl.DefaultJavaSSLFactory;

/** Turns the address that a host gives out into the one that the driver needs. */
final class DatabaseUrl {
    private DatabaseUrl() {}

    static String forDriver(String variable, String given) {
        var url = given.replaceFirst("^postgres(ql)?://", "jdbc:postgresql://");
        boolean isPlain = url.startsWith("jdbc:postgresql://") && !url.matches("[^?]*@.*");
        var settings = isPlain ? Driver.parseURL(url, null) : null;
        if (settings == null) {
            throw new CannotProceed(
                    variable
                            + " must look like postgresql://host:5432/database, with the roles in FLUX_DB_USER and FLUX_DB_OWNER_USER.");
        }
        if (wantsJavasAuthorities(settings)) {
            url = with(url, "sslfactory=" + DefaultJavaSSLFactory.class.getName());
        }
        // Statements prepared on the server break behind many poolers, so they are off unless the URL turns them on.
        return settings.containsKey("prepareThreshold") ? url : with(url, "prepareThreshold=0");
    }

    /**
     * Left alone, the driver trusts one file and nothing else. Public authorities vouch for anyone's server, so they
     * are of use only where the host's name is checked too.
     */
    private static boolean wantsJavasAuthorities(Properties settings) {
        var implied = "true".equalsIgnoreCase(settings.getProperty("ssl")) ? "verify-full" : "prefer";
        if (!settings.getProperty("sslmode", implied).equalsIgnoreCase("verify-full")
                || Stream.of("sslfactory", "sslcert", "sslkey").anyMatch(settings::containsKey)) {
            return false;
        }
        var root = settings.getProperty("sslrootcert");
        return root == null ? !Files.exists(driversOwnRoot()) : root.equals("system");
    }

    private static Path driversOwnRoot() {
        return PostgresPrograms.WINDOWS
                ? Path.of(requireNonNullElse(System.getenv("APPDATA"), ""), "postgresql", "root.crt")
                : Path.of(System.getProperty("user.home"), ".postgresql", "root.crt");
    }

    private static String with(String url, String setting) {
        return url + (url.contains("?") ? "&" : "?") + setting;
    }
}
