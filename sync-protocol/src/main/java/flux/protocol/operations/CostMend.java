package flux.protocol.operations;

import flux.protocol.Require;
import org.jspecify.annotations.Nullable;

/** Values again every item of the branch that version 1.0.0 misvalued. */
public record CostMend(@Nullable String note) implements Body {
    public CostMend {
        Require.note("note", note);
    }
}
