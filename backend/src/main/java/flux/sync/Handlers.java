package flux.sync;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.platform.json.Json;
import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.operations.Body;
import flux.protocol.operations.OperationType;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Every handler, by the type of operation that it takes. */
@Singleton
public class Handlers {
    private static final Set<String> CORRECTABLE = Set.of("itemId", "customerId", "supplierId");

    /** A handler together with an operation of its own type. */
    public record Bound<B extends Body>(Handler<B> handler, Operation<B> operation) {
        public void prepare(Books books) {
            handler.prepare(books, operation);
        }

        public Posting judge(Books books, Findings findings) {
            return handler.judge(books, operation, findings);
        }

        public Role mayLoseGoods(Books books) {
            return handler.mayLoseGoods(books, operation);
        }

        public void decline(Books books, Takings takings, Aftermath aftermath) {
            handler.decline(books, operation, takings, aftermath);
        }
    }

    private final Map<Class<?>, Handler<?>> byBody = new HashMap<>();

    Handlers(Instance<Handler<?>> all) {
        all.forEach(handler -> byBody.put(handler.body(), handler));
        for (var type : OperationType.values()) {
            requireNonNull(byBody.get(type.body()), () -> type.wireName() + " has no handler");
        }
    }

    public Bound<?> bind(Submission submission, Body body) {
        return bind(requireNonNull(byBody.get(body.getClass())), submission, body);
    }

    /** Reads a held operation again, as corrected. */
    public Bound<?> bind(Submission submission, List<ApprovalDecide.Correction> corrections) {
        var body = Json.parse(submission.content()).path("body");
        var replacements = new HashMap<String, String>();
        corrections.forEach(correction ->
                replacements.put(correction.from().toString(), correction.to().toString()));
        for (var field : CORRECTABLE) {
            for (var parent : body.findParents(field)) {
                var replacement = replacements.get(parent.path(field).asText().toLowerCase(Locale.ROOT));
                if (replacement != null) {
                    ((ObjectNode) parent).put(field, replacement);
                }
            }
        }
        return bind(submission, Json.read(body, submission.type().body()));
    }

    private static <B extends Body> Bound<B> bind(Handler<B> handler, Submission submission, Body body) {
        return new Bound<>(handler, new Operation<>(submission, handler.body().cast(body)));
    }
}
