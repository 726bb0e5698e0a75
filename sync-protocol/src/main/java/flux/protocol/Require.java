package flux.protocol;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks for the constructors of input records. An absent optional value passes each of them. */
public final class Require {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private Require() {}

    public static void that(boolean holds, String field, String problem) {
        if (!holds) {
            throw new InvalidField(field, problem);
        }
    }

    public static void quantity(String field, @Nullable BigDecimal value) {
        that(value == null || value.signum() > 0, field, "must be above zero");
        places(field, value, 3);
    }

    public static void quantityOrZero(String field, @Nullable BigDecimal value) {
        notNegative(field, value, 3);
    }

    /** A fraction of a pack can leave stock with twice the places that anyone types. */
    public static void unitsOrZero(String field, @Nullable BigDecimal value) {
        notNegative(field, value, 6);
    }

    public static void price(String field, @Nullable BigDecimal value) {
        notNegative(field, value, 4);
    }

    /** No currency has more than three digits; the branch's own are checked where it is known. */
    public static void amount(String field, @Nullable BigDecimal value) {
        notNegative(field, value, 3);
    }

    public static void percent(String field, @Nullable BigDecimal value) {
        notNegative(field, value, 4);
        that(value == null || value.compareTo(HUNDRED) <= 0, field, "must be at most 100");
    }

    public static void places(String field, @Nullable BigDecimal value, int places) {
        that(value == null || value.precision() - value.scale() <= Limits.WHOLE_DIGITS, field, "is too large");
        if (value != null
                && value.scale() > places
                && value.stripTrailingZeros().scale() > places) {
            throw new InvalidField(field, "may have at most " + places + " decimal places");
        }
    }

    public static void between(String field, @Nullable Integer value, int least, int most) {
        that(value == null || (value >= least && value <= most), field, "must be from " + least + " to " + most);
    }

    public static void name(String field, @Nullable String value) {
        filled(field, value, Limits.NAME_LENGTH);
    }

    public static void code(String field, @Nullable String value) {
        filled(field, value, Limits.CODE_LENGTH);
    }

    /** Long enough for 128 random bits, and safe in an address. */
    public static void secret(String field, @Nullable String value) {
        that(value == null || value.matches("[\\w-]{22,64}"), field, "must be 22 to 64 letters, digits, - or _");
    }

    public static void reason(String field, @Nullable String value) {
        filled(field, value, Limits.NOTE_LENGTH);
    }

    public static void note(String field, @Nullable String value) {
        length(field, value, Limits.NOTE_LENGTH);
    }

    public static void length(String field, @Nullable String value, int most) {
        if (value != null && value.length() > most) {
            throw new InvalidField(field, "may have at most " + most + " characters");
        }
    }

    public static void lines(List<?> lines) {
        that(!lines.isEmpty(), "lines", "must not be empty");
        size("lines", lines, Limits.LINES_PER_DOCUMENT);
    }

    public static void size(String field, @Nullable List<?> list, int most) {
        if (list != null && list.size() > most) {
            throw new InvalidField(field, "may have at most " + most + " entries");
        }
    }

    private static void filled(String field, @Nullable String value, int most) {
        that(value == null || !value.isBlank(), field, "must not be empty");
        length(field, value, most);
    }

    private static void notNegative(String field, @Nullable BigDecimal value, int places) {
        that(value == null || value.signum() >= 0, field, "must not be negative");
        places(field, value, places);
    }
}
