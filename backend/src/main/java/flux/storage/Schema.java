package flux.storage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;

/** Migrates the database. It runs before the server does, so the server's pool never holds the owner's login. */
public final class Schema {
    private Schema() {}

    public static void upgrade(Logins logins, Chore backUpFirst) throws IOException, SQLException {
        var flyway = flyway(logins, MigrationVersion.LATEST);
        var info = flyway.info();
        if (Stream.of(info.all())
                .anyMatch(migration -> !migration.getState().isResolved() && migration.getVersion() != null)) {
            throw new CannotProceed("This database was written by a newer Flux, so run that version or a later one.");
        }
        if (info.pending().length > 0 && versionOf(logins).isPresent()) {
            backUpFirst.run();
        }
        flyway.migrate();
        protectHistory(logins);
    }

    public static boolean isOnCitus(Logins logins) throws SQLException {
        try (var connection = logins.app().connect()) {
            return !Login.column(connection, "select 1 from pg_extension where extname = 'citus'")
                    .isEmpty();
        }
    }

    /** Builds the schema as it was at an earlier version, for a backup of that time. */
    static void createAt(Logins logins, int version) {
        flyway(logins, MigrationVersion.fromVersion(String.valueOf(version))).migrate();
    }

    static int latestVersion(Logins logins) {
        var known = flyway(logins, MigrationVersion.LATEST).info().pending();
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

    /** Flyway makes its own table, and holds it while it migrates, so no migration can protect it. */
    private static void protectHistory(Logins logins) throws SQLException {
        try (var connection = logins.owner().connect()) {
            Login.execute(connection, """
                    do $$ begin
                        if not (select relforcerowsecurity from pg_class where oid = 'flux.migrations'::regclass) then
                            alter table flux.migrations enable row level security, force row level security;
                            drop policy if exists maintenance on flux.migrations;
                            create policy maintenance on flux.migrations to current_user using (true);
                        end if;
                    end $$
                    """);
        }
    }

    private static Flyway flyway(Logins logins, MigrationVersion target) {
        return Flyway.configure()
                .dataSource(logins.owner().dataSource())
                .schemas("flux")
                .table("migrations")
                .target(target)
                .group(true)
                .failOnMissingLocations(true)
                .placeholders(Map.of("app_role", roleName(logins.app())))
                .load();
    }

    /** A pooler's user name may differ from the role that it signs in as. */
    private static String roleName(Login login) {
        try (var connection = login.connect()) {
            return Login.column(connection, "select current_user").get(0);
        } catch (SQLException failure) {
            throw new CannotProceed("Flux cannot reach the database as " + login.user() + ": " + failure.getMessage());
        }
    }
}
