package flux.reports;

import static java.util.Objects.requireNonNullElse;

import flux.platform.json.TextValues;
import flux.protocol.Language;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The titles and words of reports in one language. */
public record Words(ResourceBundle bundle) {
    private static final String WORD = "word.";

    public static Words in(@Nullable Language language) {
        return new Words(ResourceBundle.getBundle(
                "reports/words", Locale.forLanguageTag(TextValues.nameOf(requireNonNullElse(language, Language.EN)))));
    }

    public String title(Report report) {
        return bundle.getString("report." + report.name());
    }

    /** One line on what the report tells. The master lists need none. */
    public @Nullable String description(Report report) {
        return find("about." + report.name());
    }

    /** What people read over a column. It may be reworded, for one report or for all. */
    public String heading(Report report, Column column) {
        var own = find("heading." + report.name() + "." + column.key());
        var reworded = own != null ? own : find("heading." + column.key());
        return reworded != null ? reworded : csvHeader(column);
    }

    /** What programs know a column by, so once released it never changes. */
    public String csvHeader(Column column) {
        return bundle.getString("column." + column.key());
    }

    /** A label on the sheet that says what a workbook holds, or on an alert. */
    public String label(String name) {
        return bundle.getString("label." + name);
    }

    public String word(String word) {
        return requireNonNullElse(find(WORD + word), word);
    }

    Map<String, String> dictionary() {
        return bundle.keySet().stream()
                .filter(key -> key.startsWith(WORD))
                .collect(Collectors.toMap(key -> key.substring(WORD.length()), bundle::getString));
    }

    private @Nullable String find(String key) {
        return bundle.containsKey(key) ? bundle.getString(key) : null;
    }
}
