package flux.platform.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.protocol.Limits;
import flux.protocol.Require;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;

/** JSON as Flux reads and writes it: on the wire, and with SQL's own snake_case inside the database. */
public final class Json {
    public static final ObjectMapper WIRE = configure(new ObjectMapper());

    private static final ObjectMapper STORED = configure(new ObjectMapper())
            .registerModule(Scalars.trustingDates())
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    static {
        WIRE.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.JSON_DEPTH)
                        .build());
    }

    private Json() {}

    public static ObjectMapper configure(ObjectMapper mapper) {
        return mapper.registerModule(new Scalars())
                .registerModule(new RequiredFields())
                .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
                .configure(EnumFeature.WRITE_ENUMS_TO_LOWERCASE, true)
                .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    /** @throws InvalidField naming the path of whatever is missing, mistyped or out of range */
    public static <T> T read(JsonNode tree, Class<T> type) {
        Require.that(tree.isObject(), "body", "must be a JSON object");
        try {
            return WIRE.treeToValue(tree, type);
        } catch (JsonProcessingException failure) {
            throw JsonErrors.explain(failure);
        }
    }

    public static JsonNode parse(String text) {
        try {
            return WIRE.readTree(text);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static ObjectNode tree(Object value) {
        return WIRE.valueToTree(value);
    }

    public static String toStored(Object value) {
        try {
            return STORED.writeValueAsString(value);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Object fromStored(String text, Type type) {
        try {
            return STORED.readValue(text, STORED.constructType(type));
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
