package flux.imports.deliveries;

import static java.util.Objects.requireNonNullElse;

import flux.imports.columns.ImportWarning;
import flux.imports.files.Numbers;
import flux.imports.words.Remark;
import flux.platform.Problem;
import flux.protocol.Language;
import flux.protocol.Limits;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What the reader is told besides the file. */
public class DeliveryOptions {
    /** Whose codes the lines carry. Without it, an e-invoice's seller is looked for by name. */
    @RestQuery
    @Nullable
    UUID supplierId;

    @RestQuery
    Numbers.@Nullable DecimalMark decimalMark;

    @RestQuery
    @Nullable
    String encoding;

    @RestQuery
    @Nullable
    Language language;

    ImportWarning warning(Remark remark, Object... values) {
        return ImportWarning.of(remark, requireNonNullElse(language, Language.EN), values);
    }

    Problem refusal(Remark remark, Object... values) {
        var worded = warning(remark, values);
        return new Problem(422, worded.code(), worded.message());
    }

    static void requireRoomFor(int lines) {
        if (lines > Limits.LINES_PER_DOCUMENT) {
            throw Problem.tooLarge("A delivery may have at most 5,000 lines.");
        }
    }
}
