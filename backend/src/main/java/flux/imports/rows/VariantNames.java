package flux.imports.rows;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names a variant "Product, option", without saying anything twice. */
final class VariantNames {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}+.]+");

    private VariantNames() {}

    static String of(String product, List<String> options) {
        var name = product;
        for (var option : options.subList(alreadyNamed(product, options), options.size())) {
            if (words(option).startsWith(words(name))) {
                name = option;
            } else if (!words(name).endsWith(words(option)) || option.matches("[0-9.,]+")) {
                name += ", " + option;
            }
        }
        return name;
    }

    /** As release 1.0.0 named it. */
    static String spelledOut(String product, List<String> options) {
        return options.isEmpty() ? product : product + ", " + String.join(", ", options);
    }

    /** How many of the first options the product's name ends with. One in its middle may be there by chance. */
    private static int alreadyNamed(String product, List<String> options) {
        return IntStream.rangeClosed(1, options.size())
                .filter(count -> words(product).endsWith(words(String.join(" ", options.subList(0, count)))))
                .max()
                .orElse(0);
    }

    private static String words(String text) {
        return " "
                + BETWEEN_WORDS
                        .matcher(text.toLowerCase(Locale.ROOT))
                        .replaceAll(" ")
                        .strip() + " ";
    }
}
