package flux.accounting.accounts;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.Require;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the Owner calls an account. Whatever is left out keeps its default.
 *
 * @param detail one way to pay, named tax or other branch, which is otherwise booked to the account as a whole
 */
public record AccountName(
        LedgerAccount account,
        @Nullable String detail,
        @Nullable String name,
        @Nullable String code) {
    /** Any other first character means something to hledger or to a spreadsheet. */
    private static final Pattern STARTS_PLAINLY = Pattern.compile("[\\p{L}\\p{N}]");

    private static final Pattern CODE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9./-]{0,9}");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    public AccountName {
        Require.name("detail", detail);
        Require.name("name", name);
        name = name == null ? null : onOneLine(name);
        Require.that(
                name == null || STARTS_PLAINLY.matcher(name).lookingAt(),
                "name",
                "must start with a letter or a digit");
        Require.that(code == null || CODE.matcher(code).matches(), "code", "must be up to 10 letters and digits");
    }

    /** In hledger, two spaces end a name. */
    public static String onOneLine(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    boolean isOf(LedgerAccount other, String otherDetail) {
        return account == other && detailOrNone().equalsIgnoreCase(otherDetail);
    }

    String detailOrNone() {
        return requireNonNullElse(detail, "");
    }
}
