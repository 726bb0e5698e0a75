package flux.reports;

import static java.util.Objects.requireNonNullElse;

import flux.platform.json.TextValues;
import flux.protocol.Language;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The titles and words of reports in one language. */
record Words(ResourceBundle bundle) {
    static Words in(@Nullable Language language) {
        return new Words(ResourceBundle.getBundle(
                "reports/words", Locale.forLanguageTag(TextValues.nameOf(requireNonNullElse(language, Language.EN)))));
    }

    String title(Report report) {
        return bundle.getString("report." + report.name());
    }

    String title(String columnKey) {
        return bundle.getString("column." + columnKey);
    }

    String word(String word) {
        return bundle.containsKey("word." + word) ? bundle.getString("word." + word) : word;
    }
}
