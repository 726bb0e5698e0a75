package flux.protocol;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names that people type, such as a tax's, a customer group's or a coupon's. Case and outer spaces do not count. */
public final class TypedWords {
    private TypedWords() {}

    public static String key(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }

    public static boolean same(String word, @Nullable String other) {
        return other != null && key(word).equals(key(other));
    }

    public static boolean has(@Nullable List<String> words, String word) {
        return words != null && words.stream().anyMatch(each -> same(word, each));
    }
}
