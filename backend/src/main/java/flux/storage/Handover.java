package flux.storage;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/** The database is open before Quarkus starts. Settings carry it across: one login for the pool, and one for Flyway. */
@Singleton
public class Handover {
    private static final String POOL_URL = "quarkus.datasource.jdbc.url";
    private static final String POOL_USER = "quarkus.datasource.username";
    private static final String POOL_PASSWORD = "quarkus.datasource.password";
    private static final String OWNER_URL = "quarkus.flyway.jdbc-url";
    private static final String OWNER_USER = "quarkus.flyway.username";
    private static final String OWNER_PASSWORD = "quarkus.flyway.password";
    private static final String FOLDER = "flux.data-folder";

    /** What the server's side is given. */
    public record Opened(Logins logins, Path folder) {}

    public static Map<String, String> settingsFor(Store store) throws SQLException {
        var app = store.logins().app();
        var owner = store.logins().owner();
        var settings = new HashMap<String, String>();
        settings.put(POOL_URL, app.url());
        settings.put(POOL_USER, app.user());
        settings.put(POOL_PASSWORD, app.password());
        settings.put(OWNER_URL, owner.url());
        settings.put(OWNER_USER, owner.user());
        settings.put(OWNER_PASSWORD, owner.password());
        settings.put(FOLDER, store.folder().toString());
        settings.put("quarkus.flyway.placeholders." + Schema.APP_ROLE, Schema.roleName(app));
        settings.put("flux.distributed", String.valueOf(Schema.isOnCitus(store.logins())));
        settings.put("flux.embedded", String.valueOf(store.isEmbedded()));
        // Otherwise a dollar sign in a password would begin an expression.
        settings.replaceAll((name, value) -> value.replace("$", "\\$"));
        return settings;
    }

    @Produces
    Opened opened(Config config) {
        var logins = new Logins(
                login(config, OWNER_URL, OWNER_USER, OWNER_PASSWORD),
                login(config, POOL_URL, POOL_USER, POOL_PASSWORD));
        return new Opened(logins, Path.of(config.getValue(FOLDER, String.class)));
    }

    private static Login login(Config config, String url, String user, String password) {
        return new Login(
                config.getValue(url, String.class),
                config.getValue(user, String.class),
                config.getValue(password, String.class));
    }
}
