package flux.platform.openapi;

import flux.platform.json.TextValues;
import flux.protocol.changes.ChangeKind;
import flux.protocol.operations.Approval;
import flux.protocol.operations.OperationType;
import flux.protocol.operations.Proof;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** The two shapes whose content depends on a tag: operations and changes. */
final class Unions {
    private Unions() {}

    static Schema operations(Schemas schemas) {
        var union = OASFactory.createSchema();
        for (var type : OperationType.values()) {
            union.addOneOf(Schemas.typed(SchemaType.OBJECT)
                    .title(type.wireName())
                    .addExtension("x-capability", TextValues.nameOf(type.capability()))
                    .addProperty("id", schemas.of(UUID.class))
                    .addProperty("type", Schemas.constant(type.wireName()))
                    .addProperty("occurredAt", schemas.of(Instant.class))
                    .addProperty("actorId", schemas.of(UUID.class))
                    .addProperty("body", schemas.of(type.body()))
                    .addProperty("proof", schemas.of(Proof.class))
                    .addProperty("approval", schemas.of(Approval.class))
                    .addProperty("seal", schemas.of(String.class))
                    .addProperty("standsFor", schemas.of(String.class))
                    .required(List.of("id", "type", "occurredAt", "body")));
        }
        return union;
    }

    static Schema changes(Schemas schemas) {
        var union = OASFactory.createSchema();
        for (var kind : ChangeKind.values()) {
            union.addOneOf(Schemas.typed(SchemaType.OBJECT)
                    .addProperty("kind", Schemas.constant(TextValues.nameOf(kind)))
                    .addProperty("data", schemas.of(kind.data()))
                    .required(List.of("kind", "data")));
        }
        return union;
    }
}
