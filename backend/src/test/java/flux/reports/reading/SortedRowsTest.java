package flux.reports.reading;

import static org.assertj.core.api.Assertions.assertThat;

import flux.reports.Column;
import flux.reports.Order;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortedRowsTest {
    private static final List<Column> COLUMNS = List.of(
            Column.text("name"),
            Column.money("net").summed(),
            Column.money("cost").summed());

    /** With room for no row, each goes to a file of its own, and the files are folded together several times. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1_000, 1_000_000})
    void rowsAddUpAndSortTheSameHoweverLittleMemoryThereIs(long bytes) {
        var names = List.of("😀", "b", "\uFF21", "B", "é");
        var found = new ArrayList<Row>();
        try (var rows = new SortedRows(COLUMNS, Row.comparing(List.of(Order.ascending("name"))), bytes)) {
            for (int position = 0; position < 200; position++) {
                var values =
                        Map.<String, Object>of("name", names.get(position % 5), "net", BigDecimal.valueOf(position, 2));
                rows.add(new Row(position, new UUID(0, position % 2), "same", values));
            }
            rows.drainTo(found::add);
        }

        // The name at place p has p + (p + 5) + … + (p + 195) cents, which is 40p + 3,900.
        assertThat(found)
                .extracting(row -> row.values().get("name") + " " + row.values().get("net") + " " + row.position())
                .containsExactly("B 40.20 3", "b 39.40 1", "é 40.60 4", "\uFF21 39.80 2", "😀 39.00 0");
        assertThat(found).allSatisfy(row -> {
            assertThat(row.values()).doesNotContainKey("cost");
            assertThat(row.locationId()).isNull();
            assertThat(row.link()).isEqualTo("same");
        });
    }
}
