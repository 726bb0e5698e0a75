package flux.protocol;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The form in which a search compares text. It is too loose to say that two names are one. The server stores it, so a
 * change here needs a migration.
 */
public final class Folding {
    /** A keyboard's acute accent, typed for an apostrophe. Decomposed, it would leave a space. */
    public static final String LONE_ACCENT = "´";

    /** Letters that no decomposition reduces to what people type for them. */
    private static final Map<Character, String> PLAIN = Map.ofEntries(
            entry('ß', "ss"),
            entry('æ', "ae"),
            entry('œ', "oe"),
            entry('þ', "th"),
            entry('ð', "d"),
            entry('đ', "d"),
            entry('ħ', "h"),
            entry('ı', "i"),
            entry('ł', "l"),
            entry('ø', "o"),
            entry('ə', "e"),
            entry('ς', "σ"),
            entry('ґ', "г"),
            entry('ٱ', "ا"),
            entry('ة', "ه"),
            entry('ى', "ي"),
            entry('ی', "ي"),
            entry('ک', "ك"),
            entry('٫', "."),
            entry('⁄', "/"));

    /** Accents, Hebrew and Arabic vowel points, invisible characters, and punctuation other than the percent sign. */
    private static final Pattern IGNORED =
            Pattern.compile("[\\u0300-\\u036f\\u0591-\\u05c7\\u0640\\u064b-\\u065f\\u0670"
                    + "\\ufe00-\\ufe0f\\p{Cf}`\\u02b9-\\u02bf\\u2212\\p{P}&&[^%]]");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("([0-9]),(?=[0-9])");
    private static final Pattern IGNORED_OUTSIDE_NUMBERS = Pattern.compile("([0-9][./])(?=[0-9])|" + IGNORED);
    private static final Pattern JOINED_WORDS = Pattern.compile("([\\p{L}\\p{M}])[\\p{Pd}/,](?=\\p{L})");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final int KATAKANA_TO_HIRAGANA = 'あ' - 'ア';

    private Folding() {}

    public static String of(String text) {
        var decomposed = Normalizer.normalize(text.replace(LONE_ACCENT, ""), Normalizer.Form.NFKD);
        var plain = new StringBuilder();
        decomposed.toLowerCase(Locale.ROOT).codePoints().forEach(each -> plain.append(plain(each)));
        var pointed = DECIMAL_COMMA.matcher(plain).replaceAll("$1.");
        var bare = IGNORED_OUTSIDE_NUMBERS.matcher(pointed).replaceAll("$1");
        // Composed again, or a voiced kana would contain the unvoiced one.
        return SPACES.matcher(Normalizer.normalize(bare, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** What a folded text must all contain. Punctuation alone is left as it is, and so finds nothing. */
    public static List<String> words(String query) {
        var folded = of(JOINED_WORDS.matcher(query).replaceAll("$1 "));
        return SPACES.splitAsStream(folded.isEmpty() ? query : folded)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** What stands for one character of decomposed, lower-case text. */
    public static String plain(int codePoint) {
        if (Character.isDigit(codePoint)) {
            return String.valueOf(Character.digit(codePoint, 10));
        }
        if (codePoint >= 'ァ' && codePoint <= 'ヶ') {
            return Character.toString(codePoint + KATAKANA_TO_HIRAGANA);
        }
        var itself = Character.toString(codePoint);
        return PLAIN.getOrDefault(itself.charAt(0), itself);
    }

    public static boolean ignores(int codePoint) {
        return IGNORED.matcher(Character.toString(codePoint)).matches();
    }
}
