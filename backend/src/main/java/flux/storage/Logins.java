package flux.storage;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.List;
import org.postgresql.PGConnection;

/** Flux's two roles: the owner of the tables, for migrations and backups, and the restricted one that serves requests. */
public record Logins(Login owner, Login app) {
    static final String OWNER = "flux_owner";
    static final String APP = "flux_app";

    public static Logins fromEnvironment() {
        var url = jdbcUrl("FLUX_DB_URL");
        var ownerUrl = System.getenv("FLUX_DB_OWNER_URL") == null ? url : jdbcUrl("FLUX_DB_OWNER_URL");
        return new Logins(
                new Login(
                        ownerUrl,
                        requireNonNullElse(System.getenv("FLUX_DB_OWNER_USER"), OWNER),
                        required("FLUX_DB_OWNER_PASSWORD")),
                new Login(url, requireNonNullElse(System.getenv("FLUX_DB_USER"), APP), required("FLUX_DB_PASSWORD")));
    }

    public static String required(String variable) {
        var value = System.getenv(variable);
        if (value == null || value.isEmpty()) {
            throw new CannotProceed("An external database needs " + variable + " to be set.");
        }
        return value;
    }

    /**
     * Creates whichever role is missing, and gives the names of both. The administrator needs no more than to create
     * roles and to own the database.
     */
    public List<String> createRoles(Login admin) throws SQLException {
        try (var connection = admin.connect()) {
            var postgres = connection.unwrap(PGConnection.class);
            var existing = Login.column(connection, "select rolname from pg_roles");
            var project =
                    admin.beyond(Login.column(connection, "select session_user").get(0));
            for (var login : List.of(owner, app)) {
                var role = login.role(project);
                if (!existing.contains(role)) {
                    Login.execute(connection, "create role " + postgres.escapeIdentifier(role) + " login");
                }
                // The driver sends a hash, so the password reaches no server log.
                postgres.alterUserPassword(role, login.password().toCharArray(), null);
            }
            var database = postgres.escapeIdentifier(
                    Login.column(connection, "select current_database()").get(0));
            Login.execute(
                    connection,
                    "grant connect, create on database " + database + " to "
                            + postgres.escapeIdentifier(owner.role(project)));
            Login.execute(
                    connection,
                    "grant connect on database " + database + " to " + postgres.escapeIdentifier(app.role(project)));
            return List.of(owner.role(project), app.role(project));
        }
    }

    private static String jdbcUrl(String variable) {
        return DatabaseUrl.forDriver(variable, required(variable));
    }
}
