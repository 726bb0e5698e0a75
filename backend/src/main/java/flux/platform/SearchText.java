package flux.platform;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a row keeps in {@code search_text}, and the LIKE patterns that find it there. */
public final class SearchText {
    /** Takes {@link #patterns} and {@link #phonePatterns}. */
    public static final String FINDS_CONTACT = "(search_text like all(?) or search_text like any(?))";

    private static final Pattern PHONE = Pattern.compile("[ +./]*[0-9][0-9 +./]*");

    /** The shortest number that is a whole phone number without its country and area. */
    private static final int LOCAL_DIGITS = 7;

    private static final int MOST_PHONE_DIGITS = 15;
    private static final Pattern DIALLING_PREFIX = Pattern.compile("^0+(?=[0-9]{" + LOCAL_DIGITS + "})");

    private SearchText() {}

    public static String ofName(String name) {
        return NameKey.cutToFitAnIndex(Folding.of(name));
    }

    public static String ofItem(String name, String sku) {
        return ofName(name + " " + sku);
    }

    public static String ofContact(String name, String phone) {
        return ofName(name + " " + digits(phone));
    }

    /** The folding in SQL, for text that is not stored folded. */
    public static String inSql(String text) {
        return SqlFolding.of(text);
    }

    /** Patterns that a text must all match to contain every word of the query. */
    public static List<String> patterns(@Nullable String query) {
        return Folding.words(requireNonNullElse(query, "")).stream()
                .map(word -> "%" + word.replaceAll("[\\\\%_]", "\\\\$0") + "%")
                .toList();
    }

    /** Patterns of which a contact must match one to have this phone. Either side may lack the country's code. */
    public static List<String> phonePatterns(@Nullable String query) {
        if (query == null || !PHONE.matcher(Folding.of(query)).matches()) {
            return List.of();
        }
        var typed = DIALLING_PREFIX.matcher(digits(query)).replaceFirst("");
        var patterns = new ArrayList<>(List.of("%" + typed + "%"));
        for (int length = LOCAL_DIGITS; length <= Math.min(typed.length(), MOST_PHONE_DIGITS); length++) {
            var end = typed.substring(typed.length() - length);
            if (!end.startsWith("0")) {
                patterns.add("% " + end);
                patterns.add("% 0" + end);
            }
        }
        return patterns;
    }

    /** In +44 (0)20, the zero is dialled only in place of the country's code. */
    private static String digits(String phone) {
        return Folding.of(phone.replace("(0)", "")).replaceAll("[^0-9]", "");
    }
}
