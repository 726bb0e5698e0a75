package flux.platform.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.http.Page;
import flux.platform.json.Patch;
import flux.platform.json.RequiredFields;
import flux.platform.json.TextValues;
import flux.protocol.EmptyIfAbsent;
import flux.protocol.changes.Change;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Describes records the way {@link Json} really reads and writes them: required unless nullable, decimals as strings. */
final class Schemas {
    private static final Map<Class<?>, String> STRING_FORMATS = Map.of(
            UUID.class, "uuid", Instant.class, "date-time", LocalDate.class, "date", BigDecimal.class, "decimal");

    private final Map<String, Schema> named = new TreeMap<>();
    private final Map<String, Class<?>> owners = new HashMap<>();

    Map<String, Schema> named() {
        return named;
    }

    static Schema typed(SchemaType... types) {
        return OASFactory.createSchema().type(List.of(types));
    }

    static Schema constant(String value) {
        return typed(SchemaType.STRING).addEnumeration(value);
    }

    Schema name(String name, Schema schema) {
        named.put(name, schema);
        return OASFactory.createSchema().ref(name);
    }

    Schema of(Type type) {
        if (type instanceof ParameterizedType generic) {
            return ofGeneric(generic);
        }
        var raw = (Class<?>) type;
        if (raw == Change.class) {
            return name("Change", Unions.changes(this));
        }
        if (raw.isRecord() || raw.isEnum()) {
            return reference(raw);
        }
        if (raw == boolean.class || raw == Boolean.class) {
            return typed(SchemaType.BOOLEAN);
        }
        if (raw == int.class || raw == Integer.class || raw == long.class || raw == Long.class) {
            return typed(SchemaType.INTEGER);
        }
        if (raw == JsonNode.class) {
            return typed(SchemaType.OBJECT).additionalPropertiesSchema(OASFactory.createSchema());
        }
        return typed(SchemaType.STRING).format(STRING_FORMATS.get(raw));
    }

    private Schema ofGeneric(ParameterizedType type) {
        var arguments = type.getActualTypeArguments();
        var last = arguments[arguments.length - 1];
        var raw = type.getRawType();
        if (raw == Map.class) {
            return typed(SchemaType.OBJECT).propertyNames(of(arguments[0])).additionalPropertiesSchema(of(last));
        }
        if (raw == Page.class) {
            return typed(SchemaType.OBJECT)
                    .addProperty("data", typed(SchemaType.ARRAY).items(of(last)))
                    .addProperty("next", typed(SchemaType.STRING, SchemaType.NULL))
                    .required(List.of("data", "next"));
        }
        if (raw == Patch.class) {
            return patchOf((Class<?>) last);
        }
        return raw == List.class ? typed(SchemaType.ARRAY).items(of(last)) : of(last);
    }

    private Schema patchOf(Class<?> record) {
        var schema = typed(SchemaType.OBJECT).description("A field that is left out keeps its value; null clears it.");
        for (var component : record.getRecordComponents()) {
            var value = of(component.getGenericType());
            schema.addProperty(
                    component.getName(),
                    RequiredFields.isOptional(component)
                            ? OASFactory.createSchema().anyOf(List.of(value, typed(SchemaType.NULL)))
                            : value);
        }
        return name(record.getSimpleName() + "Patch", schema);
    }

    private Schema reference(Class<?> type) {
        var name = type.getSimpleName();
        var owner = owners.putIfAbsent(name, type);
        if (owner == null) {
            named.put(name, type.isEnum() ? enumeration(type) : object(type));
        } else if (owner != type) {
            throw new IllegalStateException(type + " and " + owner + " would share a name in the API");
        }
        return OASFactory.createSchema().ref(name);
    }

    private static Schema enumeration(Class<?> type) {
        var schema = typed(SchemaType.STRING);
        for (var constant : type.getEnumConstants()) {
            schema.addEnumeration(TextValues.nameOf((Enum<?>) constant));
        }
        return schema;
    }

    private Schema object(Class<?> record) {
        var schema = typed(SchemaType.OBJECT);
        for (var component : record.getRecordComponents()) {
            var value = component.getName().equals("operations")
                            && record.getSimpleName().equals("Push")
                    ? typed(SchemaType.ARRAY).items(name("Operation", Unions.operations(this)))
                    : of(component.getGenericType());
            boolean writesNull = component.getAccessor().isAnnotationPresent(JsonInclude.class);
            schema.addProperty(component.getName(), writesNull ? value.addType(SchemaType.NULL) : value);
            if (component.isAnnotationPresent(EmptyIfAbsent.class)) {
                value.setDefaultValue(List.of());
            } else if (writesNull || !RequiredFields.isOptional(component)) {
                schema.addRequired(component.getName());
            }
        }
        return schema;
    }
}
