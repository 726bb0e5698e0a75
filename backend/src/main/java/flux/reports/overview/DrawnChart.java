package flux.reports.overview;

import flux.reports.Column;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chart's points. {@code title} and {@code type} are those of the figure that it draws. */
public record DrawnChart(ChartAxis axis, @Nullable String title, Column.ColumnType type, List<ChartPoint> points) {
    /** What the labels are. A month is labelled with its first day. */
    public enum ChartAxis {
        DAYS,
        MONTHS,
        NAMES
    }

    /** {@code before} is of the day or month that has the same place in the period before. */
    public record ChartPoint(
            @Nullable String label,
            BigDecimal value,
            @Nullable BigDecimal before) {}
}
