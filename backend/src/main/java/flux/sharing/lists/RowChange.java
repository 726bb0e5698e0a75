package flux.sharing.lists;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.platform.json.Json;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What became of a row of a plain list, as the API shows it.
 *
 * @param identity of a supplier or a customer; the other lists are known by what they say
 * @param before none for a new row
 */
public record RowChange(@Nullable UUID identity, @Nullable JsonNode before, JsonNode after) {
    String name() {
        return after.path("name").asText();
    }

    boolean isArchived() {
        return after.path("archived").asBoolean();
    }

    /** The row as another branch would still have it. */
    JsonNode known() {
        return requireNonNullElse(before, after);
    }

    /** Those of these fields that were changed, as a patch of a branch's own row. Its later edits stay. */
    ObjectNode patchOf(JsonNode own, List<String> fields, boolean isEditedSince) {
        var patch = Json.WIRE.createObjectNode();
        for (var field : fields) {
            var was = before == null ? "" : textOf(before.path(field));
            var is = textOf(after.path(field));
            var ours = textOf(own.path(field));
            if (!is.equals(was) && !is.equals(ours) && (!isEditedSince || ours.equals(was))) {
                patch.set(field, after.get(field));
            }
        }
        return patch;
    }

    private static String textOf(JsonNode value) {
        return value.isArray() ? value.toString() : value.asText("");
    }
}
