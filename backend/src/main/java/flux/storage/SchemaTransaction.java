package flux.storage;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.ds.PGSimpleDataSource;

/** One transaction of the owner's, within which the schema can be built, filled and upgraded: all of that, or none. */
public final class SchemaTransaction implements AutoCloseable {
    private static final Set<String> NOT_FOR_FLYWAY = Set.of("setAutoCommit", "commit", "rollback", "close");

    private final String appRole;
    private final Connection connection;

    public SchemaTransaction(Logins logins) throws SQLException {
        appRole = Schema.roleName(logins.app());
        connection = logins.owner().connect();
        connection.setAutoCommit(false);
    }

    public Connection connection() {
        return connection;
    }

    /** The versions that this Flux can build, oldest first. */
    public List<Integer> knownVersions() {
        return Stream.of(flyway().load().info().all())
                .filter(migration ->
                        migration.getVersion() != null && migration.getState().isResolved())
                .map(MigrationInfo::getVersion)
                .map(version -> Integer.valueOf(version.getVersion()))
                .sorted()
                .toList();
    }

    /** Builds the schema as it was at an earlier version, for a backup of that time. */
    public void createAt(int version) {
        flyway().target(String.valueOf(version)).load().migrate();
    }

    /** Brings a restored schema up to date. The file that it came from is its backup. */
    public void upgrade() {
        Schema.forUpgrade(flyway(), () -> {}).load().migrate();
    }

    public void commit() throws SQLException {
        connection.commit();
    }

    /** What was not committed is rolled back. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private FluentConfiguration flyway() {
        var source = new PGSimpleDataSource() {
            @Override
            public Connection getConnection() {
                return lent();
            }
        };
        return Schema.describeTo(Flyway.configure())
                .dataSource(source)
                .failOnMissingLocations(true)
                .placeholders(Map.of(Schema.APP_ROLE, appRole));
    }

    /** Flyway opens and commits connections of its own. Each is this one, which it can neither commit nor close. */
    private Connection lent() {
        InvocationHandler forward = (proxy, method, arguments) -> {
            try {
                return NOT_FOR_FLYWAY.contains(method.getName()) ? null : method.invoke(connection, arguments);
            } catch (InvocationTargetException failure) {
                throw requireNonNull(failure.getCause());
            }
        };
        return (Connection)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Connection.class}, forward);
    }
}
