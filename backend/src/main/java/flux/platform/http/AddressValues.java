package flux.platform.http;

import flux.platform.Problem;
import flux.platform.json.TextValues;
import flux.protocol.InvalidField;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads path and query parameters as strictly as bodies. Left alone, Jakarta REST answers a bad one with a bare 404. */
@Provider
public class AddressValues implements ParamConverterProvider {
    private static final Set<Class<?>> TYPES =
            Set.of(UUID.class, LocalDate.class, Integer.class, Long.class, Boolean.class, BigDecimal.class);

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        if (!type.isEnum() && !TYPES.contains(type)) {
            return null;
        }
        return new ParamConverter<>() {
            @Override
            public @Nullable T fromString(@Nullable String text) {
                try {
                    return text == null || text.isEmpty() ? null : TextValues.parse("", text, type);
                } catch (InvalidField invalid) {
                    throw new Problem(422, "invalid", "\"" + text + "\" in the address " + invalid.problem() + ".");
                }
            }

            @Override
            public String toString(T value) {
                return value.toString();
            }
        };
    }
}
