package flux.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import java.util.ArrayList;
import java.util.List;

/** Somebody, or some till, syncing with one branch. */
public class Device {
    public final Client api;
    public final String id;
    private final String branch;
    private String cursor = "";

    public Device(Client api, String branch, String id) {
        this.api = api;
        this.branch = branch;
        this.id = id;
    }

    /** An outcome with its reasons, as in {@code held: discount_over_limit}. */
    public static String verdict(JsonNode result) {
        var reasons = codes(result.get("reasons"));
        return result.get("outcome").asText() + (reasons.isEmpty() ? "" : ": " + String.join(", ", reasons));
    }

    public static List<String> codes(JsonNode reasons) {
        return reasons.valueStream().map(reason -> reason.get("code").asText()).toList();
    }

    public Client.Reply tryPush(List<Draft> operations) {
        return api.post(
                branch + "/sync/push",
                "operations",
                operations.stream().map(Draft::envelope).toList());
    }

    public List<JsonNode> results(Draft... operations) {
        return tryPush(List.of(operations)).ok().get("results").valueStream().toList();
    }

    public List<String> pushAll(Draft... operations) {
        return results(operations).stream().map(Device::verdict).toList();
    }

    public String push(Draft operation) {
        return pushAll(operation).get(0);
    }

    /** Pushes an operation that must be applied, and returns it. */
    public Draft post(Draft operation) {
        var result = results(operation).get(0);
        assertThat(verdict(result)).as(result.toString()).isEqualTo("applied");
        return operation;
    }

    /** The flags of an operation that must be applied. */
    public List<String> flags(Draft operation) {
        return codes(results(post(operation)).get(0).get("flags"));
    }

    /** Everything that has changed since this device last pulled. */
    public List<JsonNode> pull() {
        var changes = new ArrayList<JsonNode>();
        for (boolean more = true; more; ) {
            var page = api.get(branch + "/sync/pull?cursor=" + cursor).ok();
            page.get("changes").forEach(changes::add);
            cursor = page.get("cursor").asText();
            more = page.get("more").asBoolean();
        }
        return changes;
    }

    public List<JsonNode> pull(String kind) {
        return pull().stream()
                .filter(change -> change.get("kind").asText().equals(kind))
                .map(change -> change.get("data"))
                .toList();
    }

    public String cursor() {
        return cursor;
    }
}
