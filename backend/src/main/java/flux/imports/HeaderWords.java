package flux.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import flux.platform.SearchText;
import flux.platform.json.TextValues;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises column titles, in several languages and as other tills export them. */
final class HeaderWords {
    static final int UNKNOWN = Integer.MAX_VALUE;

    private static final Pattern ASIDE = Pattern.compile("\\[.*]|\\(.*\\)");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");
    private static final Map<String, List<Pattern>> TIERS = load();

    private HeaderWords() {}

    /** A title without case, accents, punctuation, or what it has in brackets. */
    static String key(String title) {
        return NOT_A_LETTER
                .matcher(SearchText.of(ASIDE.matcher(title).replaceAll("")))
                .replaceAll("");
    }

    /** How surely a title names this field: 0 is surest. */
    static int rank(Subject subject, ImportField field, String title) {
        var name = TextValues.nameOf(field);
        return rank(
                TIERS.containsKey(TextValues.nameOf(subject) + "." + name)
                        ? TextValues.nameOf(subject) + "." + name
                        : name,
                title);
    }

    /** The same for the columns that are found but never chosen, such as a variant's options. */
    static int rank(String entry, String title) {
        var key = key(title);
        var tiers = requireNonNull(TIERS.get(entry));
        return IntStream.range(0, tiers.size())
                .filter(tier -> tiers.get(tier).matcher(key).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }

    static boolean is(String entry, String text) {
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
                                .map(tier -> Pattern.compile(tier.strip().replaceAll("\\s+", "|")))
                                .toList()));
    }
}
