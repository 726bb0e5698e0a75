package flux.erasure;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.db.Transaction;
import flux.sync.Redactor;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps an erased customer's name out of work that arrives afterwards. */
@Singleton
class LateWork implements Redactor {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final String ERASED =
            "select id from customers where location_id = :branch and id = any(?) and erased_at is not null";

    @Override
    public List<JsonNode> redact(Transaction transaction, List<JsonNode> operations) {
        var named = operations.stream().flatMap(LateWork::customersOf).collect(Collectors.toSet());
        var erased = named.isEmpty() ? Set.<UUID>of() : Set.copyOf(transaction.list(UUID.class, ERASED, named));
        return erased.isEmpty()
                ? operations
                : operations.stream()
                        .map(sent -> customersOf(sent).anyMatch(erased::contains) ? Nameless.operation(sent) : sent)
                        .toList();
    }

    /** The operation may be malformed. */
    private static Stream<UUID> customersOf(JsonNode operation) {
        var ids = Nameless.addsACustomer(operation)
                ? List.of(operation.path("id"))
                : operation.path("body").findValues("customerId");
        return ids.stream().map(JsonNode::asText).filter(ID.asMatchPredicate()).map(UUID::fromString);
    }
}
