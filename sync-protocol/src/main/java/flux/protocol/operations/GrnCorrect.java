package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives a goods receipt the costs, or the tax, that it should have had. It serves for any other stated cost too. */
public record GrnCorrect(
        UUID grnId,
        String reason,
        List<CorrectedLine> lines,
        @Nullable BigDecimal tax) implements Body {
    /** {@code line} counts from 1. The cost is of {@code packSize} units: by default, of the unit or pack that was received. */
    public record CorrectedLine(
            int line, BigDecimal unitCost, @Nullable BigDecimal packSize) {
        public CorrectedLine {
            Require.between("line", line, 1, Limits.LINES_PER_DOCUMENT);
            Require.price("unitCost", unitCost);
            Require.quantity("packSize", packSize);
        }
    }

    public GrnCorrect {
        Require.reason("reason", reason);
        Require.that(!lines.isEmpty() || tax != null, "lines", "must not be empty");
        Require.size("lines", lines, Limits.LINES_PER_DOCUMENT);
        Require.amount("tax", tax);
        Require.that(
                lines.stream().map(CorrectedLine::line).distinct().count() == lines.size(),
                "lines",
                "must not name a line twice");
    }
}
