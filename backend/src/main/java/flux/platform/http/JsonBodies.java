package flux.platform.http;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.platform.Problem;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.InvalidField;
import flux.protocol.Limits;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** Reads request bodies within the limits, and has answers written in Flux's own JSON. */
@Provider
@Singleton
@Priority(1)
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class JsonBodies implements MessageBodyReader<Object>, ObjectMapperCustomizer {
    static final String TOO_LARGE = "A push may be at most 8 MB, and any other JSON body 256 KB.";

    /** A parsed tree is many times the size of its text, so the number of values has a bound of its own. */
    private static final int MOST_TOKENS = 1_200_000;

    private static final ObjectMapper BODIES = Json.WIRE.copy().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    static {
        var limits = BODIES.getFactory().streamReadConstraints().rebuild().maxTokenCount(MOST_TOKENS);
        BODIES.getFactory().setStreamReadConstraints(limits.build());
    }

    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord() || type == Patch.class || type == Deferred.class;
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        boolean isPush = generic instanceof ParameterizedType wrapper && wrapper.getRawType() == Deferred.class;
        int most = isPush ? Limits.BYTES_PER_PUSH : Limits.BYTES_PER_FORM;
        var bytes = body.readNBytes(most + 1);
        if (bytes.length > most) {
            throw Problem.tooLarge(TOO_LARGE);
        }
        if (generic instanceof ParameterizedType wrapper
                && wrapper.getActualTypeArguments()[0] instanceof Class<?> inner) {
            return wrapper.getRawType() == Patch.class
                    ? new Patch<>(parse(bytes), inner.asSubclass(Record.class))
                    : new Deferred<>(bytes);
        }
        try {
            return Json.read(parse(bytes), type);
        } catch (InvalidField invalid) {
            throw ProblemAnswers.invalid(invalid);
        }
    }

    static ObjectNode parse(byte[] bytes) {
        try {
            if (BODIES.readTree(bytes) instanceof ObjectNode fields) {
                return fields;
            }
            throw new Problem(400, "malformed_json", "The body must be a JSON object.");
        } catch (StreamConstraintsException past) {
            throw Problem.tooLarge("JSON may be at most %d levels deep, with %d values and numbers of 1000 digits."
                    .formatted(Limits.JSON_DEPTH, MOST_TOKENS));
        } catch (IOException | NumberFormatException malformed) {
            throw new Problem(400, "malformed_json", "The body is not valid JSON.");
        }
    }
}
