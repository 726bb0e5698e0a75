package flux.platform;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text as it is matched: without case, Latin accents or extra spaces. Marks that other scripts need are kept. */
public final class SearchText {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Normalising can lengthen text many times over, and an index entry has a size limit. */
    private static final int MOST_CODE_POINTS = 600;

    private SearchText() {}

    public static String of(String text) {
        var bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        var normal = SPACES.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        return normal.codePointCount(0, normal.length()) <= MOST_CODE_POINTS
                ? normal
                : normal.substring(0, normal.offsetByCodePoints(0, MOST_CODE_POINTS));
    }

    /** The same in SQL, for text that is not stored normalised. Plain ASCII, the usual case, skips the slow part. */
    public static String inSql(String text) {
        return """
                lower(case when octet_length(%1$s) = length(%1$s) then %1$s
                           else regexp_replace(normalize(%1$s, nfkd), '%2$s', '', 'g') end)""".formatted(text, ACCENTS.pattern());
    }

    /** LIKE patterns that a text must all match to contain every word of the query. */
    public static List<String> patterns(@Nullable String query) {
        return SPACES.splitAsStream(of(query == null ? "" : query))
                .map(word -> "%" + word.replaceAll("[\\\\%_]", "\\\\$0") + "%")
                .toList();
    }
}
