package flux.imports.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code leftOut} says that nothing of the row was imported. {@code cells} lets the row be mended and tried again. */
public record ImportProblem(
        int row,
        String message,
        boolean leftOut,
        List<String> cells,
        @Nullable String sheet) {}
