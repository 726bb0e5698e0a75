package flux.identity;

import com.nulabinc.zxcvbn.StandardDictionaries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a guesser tries first. It is no measure of strength: anything that somebody made up passes. */
final class CommonPasswords {
    private static final int HOW_MANY = 3_000;
    private static final int LONGEST_RUN = 12;

    /** zxcvbn's list is of English speakers' passwords. */
    private static final Set<String> SPANISH = Set.of("contraseña", "contrasena", "contraseña1", "contraseña123");

    private static final Set<String> LISTED = listed();

    private CommonPasswords() {}

    static boolean include(String password) {
        var folded = password.toLowerCase(Locale.ROOT);
        return LISTED.contains(folded) || SPANISH.contains(folded) || isRun(folded);
    }

    /** Such as 00000000, abcdefgh or 87654321, most of which the list leaves out. */
    private static boolean isRun(String password) {
        var steps = IntStream.range(1, password.length())
                .map(index -> password.charAt(index) - password.charAt(index - 1))
                .distinct()
                .toArray();
        return password.length() <= LONGEST_RUN && steps.length == 1 && Math.abs(steps[0]) <= 1;
    }

    private static Set<String> listed() {
        try {
            return StandardDictionaries.PASSWORDS_LOADER.load().getFrequencies().stream()
                    .filter(password -> password.length() >= Passwords.SHORTEST)
                    .limit(HOW_MANY)
                    .collect(Collectors.toUnmodifiableSet());
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
