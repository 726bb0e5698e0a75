package flux.imports.rows;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.imports.columns.Mapping;
import flux.imports.columns.Survey;
import flux.imports.files.Numbers;
import flux.imports.words.ImportField;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the groups of a stock summary, which stand above their items and look just like them. */
final class SummaryGroups {
    private static final int MOST_ITEMS_ADDED = 500;

    private record Line(String place, @Nullable BigDecimal quantity, BigDecimal value) {}

    private SummaryGroups() {}

    /** The places of the rows that have a value but no quantity, or whose figures are the sums of the rows below. */
    static Set<String> in(Survey survey, Mapping mapping) {
        var values = survey.lastTitled("summary_value").orElseThrow();
        var mark = mapping.marks().of(ImportField.COST);
        var lines = new ArrayList<Line>();
        survey.forEachRow(row -> Numbers.read(values.in(row), mark).ifPresent(value -> {
            var quantity = mapping.cell(row, ImportField.STOCK);
            lines.add(new Line(
                    row.place(),
                    quantity.isEmpty() ? null : Numbers.read(quantity, mark).orElse(ZERO),
                    value));
        }));
        boolean hasQuantities = mapping.columns().containsKey(ImportField.STOCK);
        var groups = new HashSet<String>();
        var itemsBelow = new ArrayDeque<Line>();
        Collections.reverse(lines);
        for (var line : lines) {
            if ((hasQuantities && line.quantity() == null) || addsUp(line, itemsBelow)) {
                groups.add(line.place());
            } else {
                itemsBelow.addFirst(line);
            }
        }
        return groups;
    }

    private static boolean addsUp(Line group, Collection<Line> below) {
        var quantity = ZERO;
        var value = ZERO;
        int added = 0;
        for (var line : below) {
            quantity = quantity.add(requireNonNullElse(line.quantity(), ZERO));
            value = value.add(line.value());
            if (++added == MOST_ITEMS_ADDED || value.compareTo(group.value()) >= 0) {
                break;
            }
        }
        return added > 1
                && value.compareTo(group.value()) == 0
                && quantity.compareTo(requireNonNullElse(group.quantity(), ZERO)) == 0;
    }
}
