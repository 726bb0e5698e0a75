package flux.platform.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import flux.protocol.Require;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Has Jackson read single values through {@link TextValues}, and write decimals and times as strings. */
final class Scalars extends SimpleModule {
    Scalars() {
        Stream.of(String.class, BigDecimal.class, UUID.class, Instant.class, LocalDate.class)
                .forEach(this::readAsText);
        setDeserializerModifier(new BeanDeserializerModifier() {
            @Override
            public JsonDeserializer<?> modifyEnumDeserializer(
                    DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> standard) {
                return fromText(type.getRawClass());
            }
        });
        addSerializer(Instant.class, ToStringSerializer.instance);
        addSerializer(LocalDate.class, ToStringSerializer.instance);
        addSerializer(BigDecimal.class, new JsonSerializer<>() {
            @Override
            public void serialize(BigDecimal value, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeString(value.toPlainString());
            }
        });
    }

    /** A stored date may have been worked out from one at the very edge of what input allows, and must still be read. */
    static SimpleModule trustingDates() {
        return new SimpleModule("stored dates").addDeserializer(LocalDate.class, fromText(LocalDate::parse));
    }

    private <T> void readAsText(Class<T> type) {
        addDeserializer(type, fromText(type));
    }

    private static <T> JsonDeserializer<T> fromText(Class<T> type) {
        return fromText(text -> TextValues.parse("", text, type));
    }

    private static <T> JsonDeserializer<T> fromText(Function<String, T> parse) {
        return new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                Require.that(in.currentToken().isScalarValue(), "", "must be a single value");
                return parse.apply(in.getText());
            }
        };
    }
}
