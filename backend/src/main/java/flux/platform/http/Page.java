package flux.platform.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code next} is the cursor of the part after it. */
public record Page<T>(
        List<T> data,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String next) {
    public <U> Page<U> map(Function<T, U> mapping) {
        return new Page<>(data.stream().map(mapping).toList(), next);
    }
}
