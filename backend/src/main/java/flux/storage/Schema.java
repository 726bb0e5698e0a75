package flux.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The schema and its versions. Quarkus migrates at a start; a restore has no server, and runs Flyway from here. */
final class Schema {
    /** The migrations' placeholder for the role that serves requests. */
    static final String APP_ROLE = "app_role";

    private Schema() {}

    /** All pending migrations are one transaction, so an upgrade that fails changes nothing. */
    static FluentConfiguration describeTo(FluentConfiguration flyway) {
        return flyway.schemas("flux").table("migrations").group(true);
    }

    /** Adds the steps of an upgrade that are not SQL. */
    static FluentConfiguration forUpgrade(FluentConfiguration flyway, Chore backUp) {
        return flyway.callbacks(new UpgradeGuard(backUp), new OneShardAtATime(), new Refolding());
    }

    /** Brings a restored schema up to date. The file that it came from is its backup. */
    static void upgrade(Logins logins) {
        forUpgrade(flyway(logins), () -> {}).load().migrate();
    }

    static boolean isOnCitus(Logins logins) throws SQLException {
        try (var connection = logins.app().connect()) {
            return !Login.column(connection, "select 1 from pg_extension where extname = 'citus'")
                    .isEmpty();
        }
    }

    /** Builds the schema as it was at an earlier version, for a backup of that time. */
    static void createAt(Logins logins, int version) {
        flyway(logins).target(String.valueOf(version)).load().migrate();
    }

    static int latestVersion(Logins logins) {
        var known = flyway(logins).load().info().pending();
        return Integer.parseInt(known[known.length - 1].getVersion().getVersion());
    }

    /** Nothing, for a database that Flux has never used. */
    static Optional<Integer> versionOf(Logins logins) throws SQLException {
        try (var connection = logins.owner().connect()) {
            if (Login.column(
                            connection,
                            "select 1 from pg_tables where schemaname = 'flux' and tablename = 'migrations'")
                    .isEmpty()) {
                return Optional.empty();
            }
            return Login.column(
                            connection,
                            "select version::int from flux.migrations where version is not null order by 1 desc")
                    .stream()
                    .findFirst()
                    .map(Integer::valueOf);
        }
    }

    /** Every table of the shop, each after those that it refers to. */
    static List<String> tables(Connection connection) throws SQLException {
        return Login.column(
                connection,
                "select relname from pg_class where relnamespace = 'flux'::regnamespace and relkind = 'r' and relname <> 'migrations' order by oid");
    }

    private static FluentConfiguration flyway(Logins logins) {
        return describeTo(Flyway.configure())
                .dataSource(logins.owner().dataSource())
                .failOnMissingLocations(true)
                .placeholders(Map.of(APP_ROLE, roleName(logins.app())));
    }

    /** A pooler's user name may differ from the role that it signs in as. */
    static String roleName(Login login) {
        try (var connection = login.connect()) {
            return Login.column(connection, "select current_user").get(0);
        } catch (SQLException failure) {
            throw new CannotProceed("Flux cannot reach the database as " + login.user() + ": " + failure.getMessage());
        }
    }
}
