package flux.imports.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import flux.platform.json.TextValues;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises column titles, in several languages and as other tills export them. */
public final class HeaderWords {
    public static final int UNKNOWN = Integer.MAX_VALUE;

    private static final Pattern ASIDE = Pattern.compile("\\[.*]|\\(.*\\)");
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f\\u0640\\u064b-\\u065f]");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");
    private static final Map<String, List<Pattern>> TIERS = load();

    private HeaderWords() {}

    /** A title without case, accents, punctuation, or what it has in brackets. */
    public static String key(String title) {
        return NOT_A_LETTER.matcher(ASIDE.matcher(folded(title)).replaceAll("")).replaceAll("");
    }

    /** The listed words are folded as titles are, so they may be written with their accents. */
    private static String folded(String text) {
        var bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return bare.toLowerCase(Locale.ROOT).replace('ı', 'i');
    }

    /** Whether the title only has a word of this field in it, as "Old price list" has. */
    public static boolean hintsAt(ImportField field, String title) {
        var entry = "like." + TextValues.nameOf(field);
        return TIERS.containsKey(entry) && is(entry, title);
    }

    public static boolean namesAField(Subject subject, String title) {
        return subject.fields().stream().anyMatch(field -> rank(subject, field, title) != UNKNOWN);
    }

    /** How surely a title names this field: 0 is surest. */
    public static int rank(Subject subject, ImportField field, String title) {
        var name = TextValues.nameOf(field);
        return rank(
                TIERS.containsKey(TextValues.nameOf(subject) + "." + name)
                        ? TextValues.nameOf(subject) + "." + name
                        : name,
                title);
    }

    /** The same for the columns that are found but never chosen, such as a variant's options. */
    public static int rank(String entry, String title) {
        var key = key(title);
        var tiers = requireNonNull(TIERS.get(entry));
        return IntStream.range(0, tiers.size())
                .filter(tier -> tiers.get(tier).matcher(key).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }

    public static boolean is(String entry, String text) {
        return rank(entry, text) != UNKNOWN;
    }

    private static Map<String, List<Pattern>> load() {
        var entries = new Properties();
        try (var text = new InputStreamReader(
                requireNonNull(HeaderWords.class.getResourceAsStream("/imports/headers.properties")), UTF_8)) {
            entries.load(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return entries.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Stream.of(entries.getProperty(name).split(">", -1))
                                .map(tier ->
                                        Pattern.compile(folded(tier).strip().replaceAll("\\s+", "|")))
                                .toList()));
    }
}
