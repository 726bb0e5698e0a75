package flux.books;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flux.books.history.Story;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MendedMistakePropertyIT {
    static final int SEEDS = 2;

    /** A transfer's number holds its branch's code, and a mistake takes a number too. */
    /** The log keeps the story, and which batch is left after a reversed one is a best guess, as the manual says. */
    private static final Set<String> MAY_DIFFER = Set.of("audit-log", "expiry");

    private static final String RIGHTLY_DIFFERENT = "number";

    private final List<String> differences = new ArrayList<>();
    private final Set<String> reportsWithRows = new HashSet<>();

    static List<Story> stories() {
        return Story.several(SEEDS);
    }

    @ParameterizedTest
    @MethodSource("stories")
    void aMendedMistakeLeavesNoTraceInAnyReport(Story story) {
        var calendar = Calendar.recent();
        var right = new Business(story, story.truth(), calendar);
        var mended = new Business(story, story.told(), calendar);

        for (var report : right.branch('A').shop.owner.api.get("/reports").ok().get("data")) {
            var name = report.get("name").asText();
            int days = report.get("period").asText().equals("now") ? 1 : Story.DAYS;
            if (!MAY_DIFFER.contains(name)) {
                for (char branch : story.branches()) {
                    for (int day = 0; day < days; day++) {
                        compare(name, branch, day, right, mended);
                    }
                }
            }
        }

        Differences.requireNone(story, differences);
        assertThat(reportsWithRows).contains("stock-on-hand", "margin", "losses", "purchases-by-item", "transfers");
    }

    private void compare(String report, char branch, int day, Business right, Business mended) {
        var table = right.report(branch, report, day, day);
        if (!table.get("data").isEmpty()) {
            reportsWithRows.add(report);
        }
        var expected = rows(table);
        var found = rows(mended.report(branch, report, day, day));
        if (!found.equals(expected)) {
            differences.add("%s day %d, %s has %s, not %s"
                    .formatted(branch, day, report, without(found, expected), without(expected, found)));
        }
    }

    /** Sorted, since rows that tie come in the order of their ids. */
    private static List<String> rows(JsonNode table) {
        var rows = table.get("data")
                .valueStream()
                .map(row -> ((ObjectNode) row.get("cells"))
                        .<ObjectNode>without(RIGHTLY_DIFFERENT)
                        .toString());
        return Stream.concat(rows.sorted(), Stream.of("totals " + table.get("totals")))
                .toList();
    }

    private static List<String> without(List<String> rows, List<String> others) {
        var left = new ArrayList<>(rows);
        others.forEach(left::remove);
        return left;
    }
}
