package flux.platform.db;

import flux.platform.json.Json;
import flux.platform.json.TextValues;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How Java values travel to and from PostgreSQL. Whatever is not a single value is stored as JSON. */
final class SqlValues {
    private static final Map<Class<?>, String> SQL_TYPES = Map.ofEntries(
            Map.entry(UUID.class, "uuid"),
            Map.entry(String.class, "text"),
            Map.entry(BigDecimal.class, "numeric"),
            Map.entry(Instant.class, "timestamptz"),
            Map.entry(LocalDate.class, "date"),
            Map.entry(boolean.class, "boolean"),
            Map.entry(Boolean.class, "boolean"),
            Map.entry(int.class, "integer"),
            Map.entry(Integer.class, "integer"),
            Map.entry(long.class, "bigint"),
            Map.entry(Long.class, "bigint"));

    private SqlValues() {}

    static String sqlType(Class<?> type) {
        return type.isEnum() ? "text" : SQL_TYPES.getOrDefault(type, "jsonb");
    }

    /** Parameters go as untyped text, which PostgreSQL reads as whatever the statement needs. A collection is an array. */
    static void bind(PreparedStatement statement, int position, @Nullable Object value) throws SQLException {
        if (value == null) {
            statement.setNull(position, Types.OTHER);
        } else {
            var text = value instanceof Collection<?> values ? arrayLiteral(values) : text(value);
            statement.setObject(position, text, Types.OTHER);
        }
    }

    static String arrayLiteral(Collection<?> values) {
        var literal = new StringBuilder("{");
        for (var value : values) {
            if (literal.length() > 1) {
                literal.append(',');
            }
            if (value == null) {
                literal.append("NULL");
            } else if (value instanceof UUID || value instanceof Number) {
                literal.append(text(value));
            } else {
                literal.append('"')
                        .append(text(value).replace("\\", "\\\\").replace("\"", "\\\""))
                        .append('"');
            }
        }
        return literal.append('}').toString();
    }

    static @Nullable Object read(ResultSet row, int column, Class<?> type, Type genericType) throws SQLException {
        if (row.getObject(column) == null) {
            return null;
        }
        return switch (sqlType(type)) {
            case "text" -> type.isEnum() ? TextValues.parse("", row.getString(column), type) : row.getString(column);
            case "numeric" -> row.getBigDecimal(column);
            case "timestamptz" -> row.getObject(column, OffsetDateTime.class).toInstant();
            case "boolean" -> row.getBoolean(column);
            case "integer" -> row.getInt(column);
            case "bigint" -> row.getLong(column);
            case "jsonb" ->
                row.getObject(column) instanceof java.sql.Array array
                        ? List.of((Object[]) array.getArray())
                        : Json.fromStored(row.getString(column), genericType);
            default -> row.getObject(column, type);
        };
    }

    private static String text(Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Enum<?> constant) {
            return TextValues.nameOf(constant);
        }
        return SQL_TYPES.containsKey(value.getClass()) ? value.toString() : Json.toStored(value);
    }
}
