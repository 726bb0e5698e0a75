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
import java.util.Objects;
import java.util.StringJoiner;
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
        var literal = new StringJoiner(",", "{", "}");
        // A document's rows repeat its id and times, and spelling those is much of the work of a push.
        Object previous = null;
        var element = "NULL";
        for (var value : values) {
            if (!Objects.equals(value, previous)) {
                element = elementOf(value);
                previous = value;
            }
            literal.add(element);
        }
        return literal.toString();
    }

    private static String elementOf(@Nullable Object value) {
        if (value == null) {
            return "NULL";
        }
        return value instanceof UUID || value instanceof Number
                ? text(value)
                : '"' + text(value).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    interface ColumnReader {
        @Nullable
        Object read(ResultSet row, int column) throws SQLException;
    }

    static ColumnReader readerOf(Class<?> type, Type genericType) {
        if (type.isEnum()) {
            return (row, column) ->
                    row.getString(column) == null ? null : TextValues.parse("", row.getString(column), type);
        }
        return switch (sqlType(type)) {
            case "text" -> ResultSet::getString;
            case "numeric" -> ResultSet::getBigDecimal;
            case "boolean" -> (row, column) -> unlessNull(row.getBoolean(column), row);
            case "integer" -> (row, column) -> unlessNull(row.getInt(column), row);
            case "bigint" -> (row, column) -> unlessNull(row.getLong(column), row);
            case "timestamptz" ->
                (row, column) -> {
                    var time = row.getObject(column, OffsetDateTime.class);
                    return time == null ? null : time.toInstant();
                };
            case "jsonb" -> (row, column) -> structure(row, column, genericType);
            default -> (row, column) -> row.getObject(column, type);
        };
    }

    private static @Nullable Object unlessNull(Object value, ResultSet row) throws SQLException {
        return row.wasNull() ? null : value;
    }

    private static @Nullable Object structure(ResultSet row, int column, Type type) throws SQLException {
        var value = row.getObject(column);
        if (value instanceof java.sql.Array array) {
            return List.of((Object[]) array.getArray());
        }
        if (value == null) {
            return null;
        }
        var json = value.toString();
        return json.equals("[]") ? List.of() : Json.fromStored(json, type);
    }

    private static String text(Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Enum<?> constant) {
            return TextValues.nameOf(constant);
        }
        if (value instanceof List<?> list && list.isEmpty()) {
            return "[]";
        }
        return SQL_TYPES.containsKey(value.getClass()) ? value.toString() : Json.toStored(value);
    }
}
