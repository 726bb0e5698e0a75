package flux.harness;

import flux.storage.Login;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Searches every table of a server, as somebody with a copy of its database could. */
public final class Dump {
    private static final String TABLES = """
            select relname from pg_class join pg_attribute on attrelid = oid
            where relnamespace = 'flux'::regnamespace and relkind = 'r' and attname = 'location_id'
            """;

    private Dump() {}

    /** The tables in which these branches have a row that matches, in any case. */
    public static List<String> tablesWith(String pattern, Shop... shops) throws Exception {
        return tablesWith(Server.shared(), pattern, shops);
    }

    public static List<String> tablesWith(Server server, String pattern, Shop... shops) throws Exception {
        var branches = Stream.of(shops).map(shop -> "'" + shop.id + "'").collect(Collectors.joining(", "));
        var found = new ArrayList<String>();
        try (var connection = server.logins().owner().connect()) {
            for (var table : Login.column(connection, TABLES)) {
                var sql = "select '%1$s' from flux.%1$s t where location_id in (%2$s) and t::text ~* '%3$s' limit 1";
                found.addAll(Login.column(connection, sql.formatted(table, branches, pattern)));
            }
        }
        return found;
    }
}
