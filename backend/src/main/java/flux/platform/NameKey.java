package flux.platform;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Two names are one if they differ only in case, accents or spacing. This must never change: unique indexes hold it,
 * and import makes SKUs from it. A search is looser, and uses {@link SearchText}.
 */
public final class NameKey {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Normalising can lengthen text many times over, and an index entry has a size limit. */
    private static final int MOST_CODE_POINTS = 600;

    private NameKey() {}

    public static String of(String name) {
        var bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("");
        return cutToFitAnIndex(SPACES.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT));
    }

    static String cutToFitAnIndex(String text) {
        return text.codePointCount(0, text.length()) <= MOST_CODE_POINTS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MOST_CODE_POINTS));
    }
}
