package flux.platform.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.protocol.Require;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;

/** A JSON merge patch of a record: a field that is left out keeps its value, and {@code null} clears it. */
public final class Patch<T extends Record> {
    private final ObjectNode fields;
    private final Class<T> type;

    public Patch(ObjectNode fields, Class<T> type) {
        this.fields = fields;
        this.type = type;
    }

    /** {@code current} is any record that has the patched type's fields. */
    public T over(Record current) {
        return Json.read(Json.tree(current).setAll(fields), type);
    }

    /** For settings where a misspelt name must not pass for a change that was made. */
    public Patch<T> refusingUnknownFields() {
        var known = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        fields.fieldNames()
                .forEachRemaining(
                        name -> Require.that(known.contains(name), name, "is not one of " + String.join(", ", known)));
        return this;
    }
}
