package flux.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The schema and its versions. Quarkus migrates at a start; a restore does so in a {@link SchemaTransaction}. */
public final class Schema {
    /** The migrations' placeholder for the role that serves requests. */
    static final String APP_ROLE = "app_role";

    private Schema() {}

    /** All pending migrations are one transaction, so an upgrade that fails changes nothing. */
    public static FluentConfiguration describeTo(FluentConfiguration flyway) {
        return flyway.schemas("flux").table("migrations").group(true);
    }

    /** Adds the steps of an upgrade that are not SQL. */
    public static FluentConfiguration forUpgrade(FluentConfiguration flyway, Chore backUp) {
        return flyway.callbacks(new UpgradeGuard(backUp), new OneShardAtATime(), new Refolding());
    }

    static boolean isOnCitus(Logins logins) throws SQLException {
        try (var connection = logins.app().connect()) {
            return !Login.column(connection, "select 1 from pg_extension where extname = 'citus'")
                    .isEmpty();
        }
    }

    /** Nothing, for a database that Flux has never used. */
    public static Optional<Integer> versionOf(Logins logins) throws SQLException {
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
    public static List<String> tables(Connection connection) throws SQLException {
        return Login.column(
                connection,
                "select relname from pg_class where relnamespace = 'flux'::regnamespace and relkind = 'r' and relname <> 'migrations' order by oid");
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
