package flux.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** One role's way into the database, for work that happens before or beside the server. */
public record Login(String url, String user, String password) {
    private static final Pattern SUPABASE_POOLER =
            Pattern.compile("jdbc:postgresql://[^/]*\\.pooler\\.supabase\\.com[:/]");

    public Connection connect() throws SQLException {
        return dataSource().getConnection();
    }

    /** The first column of a query, as text. */
    public static List<String> column(Connection connection, String sql) throws SQLException {
        try (var statement = connection.createStatement();
                var rows = statement.executeQuery(sql)) {
            var values = new ArrayList<String>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    public static void execute(Connection connection, String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** What a pooler took off this user's name to reach that role: the {@code .PROJECT} of {@code ROLE.PROJECT}. */
    String beyond(String role) {
        return user.startsWith(role + ".") ? user.substring(role.length()) : "";
    }

    /** The role that this signs in as. A dot is part of its name unless a pooler is known to take the rest off. */
    String role(String project) {
        if (SUPABASE_POOLER.matcher(url).lookingAt()) {
            return user.replaceFirst("\\.[^.]*$", "");
        }
        return user.endsWith(project) ? user.substring(0, user.length() - project.length()) : user;
    }

    DataSource dataSource() {
        var source = new PGSimpleDataSource();
        source.setUrl(url);
        source.setUser(user);
        source.setPassword(password);
        return source;
    }

    @Override
    public String toString() {
        return user;
    }
}
