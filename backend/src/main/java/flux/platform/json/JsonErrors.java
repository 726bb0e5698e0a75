package flux.platform.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import flux.protocol.InvalidField;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Turns Jackson's account of a failure into the field at fault and a cause in plain words. */
final class JsonErrors {
    private JsonErrors() {}

    static InvalidField explain(JsonProcessingException failure) {
        var path = failure instanceof JsonMappingException mapping ? pathOf(mapping) : "";
        if (failure.getCause() instanceof InvalidField invalid) {
            var field =
                    path.isEmpty() || invalid.field().isEmpty() ? path + invalid.field() : path + "." + invalid.field();
            return new InvalidField(field, invalid.problem());
        }
        var field = path.isEmpty() ? "body" : path;
        if (failure instanceof InvalidNullException) {
            return new InvalidField(field, "is required");
        }
        var type = failure instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        return new InvalidField(field, "must be " + expected(type));
    }

    private static String pathOf(JsonMappingException failure) {
        var path = new StringBuilder();
        for (var step : failure.getPath()) {
            if (step.getFieldName() == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
            }
        }
        return path.toString();
    }

    private static String expected(@Nullable Class<?> type) {
        if (type == null || type == int.class || type == Integer.class) {
            return "a whole number in range";
        }
        if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        }
        return Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    }
}
