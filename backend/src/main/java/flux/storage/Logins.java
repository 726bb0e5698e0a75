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

    /** Creates whichever role is missing. The administrator needs no more than to create roles and to own the database. */
    public void createRoles(Login admin) throws SQLException {
        try (var connection = admin.connect()) {
            var postgres = connection.unwrap(PGConnection.class);
            var existing = Login.column(connection, "select rolname from pg_roles");
            for (var role : List.of(owner, app)) {
                if (!existing.contains(role.user())) {
                    Login.execute(connection, "create role " + postgres.escapeIdentifier(role.user()) + " login");
                }
                // The driver sends a hash, so the password reaches no server log.
                postgres.alterUserPassword(role.user(), role.password().toCharArray(), null);
            }
            var database = postgres.escapeIdentifier(connection.getCatalog());
            Login.execute(
                    connection,
                    "grant connect, create on database " + database + " to " + postgres.escapeIdentifier(owner.user()));
            Login.execute(
                    connection,
                    "grant connect on database " + database + " to " + postgres.escapeIdentifier(app.user()));
        }
    }

    /** Statements prepared on the server break behind many poolers, so they are off unless the URL turns them on. */
    private static String jdbcUrl(String variable) {
        var url = required(variable).replaceFirst("^postgres(ql)?://", "jdbc:postgresql://");
        if (!url.startsWith("jdbc:postgresql://") || url.matches("[^?]*@.*")) {
            throw new CannotProceed(
                    variable
                            + " must look like postgresql://host:5432/database, with the roles in FLUX_DB_USER and FLUX_DB_OWNER_USER.");
        }
        return url.contains("prepareThreshold=") ? url : url + (url.contains("?") ? "&" : "?") + "prepareThreshold=0";
    }
}
