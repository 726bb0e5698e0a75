package flux.accounting.accounts;

import static java.util.Objects.requireNonNullElse;

import flux.platform.json.TextValues;
import flux.protocol.Language;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The journal's own words in one language. */
public record JournalWords(ResourceBundle bundle) {
    public static JournalWords in(@Nullable Language language) {
        var locale = Locale.forLanguageTag(TextValues.nameOf(requireNonNullElse(language, Language.EN)));
        return new JournalWords(ResourceBundle.getBundle("accounting/words", locale));
    }

    public String say(String key, Object... values) {
        return String.format(Locale.ROOT, bundle.getString(key), values);
    }

    /** What an account is for, whatever it has been named. */
    public String label(LedgerAccount account, String detail) {
        var label = say("account." + TextValues.nameOf(account));
        return detail.isEmpty() ? label : label + " (" + detail + ")";
    }
}
