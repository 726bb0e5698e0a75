package flux.platform.json;

import flux.protocol.InvalidField;
import flux.protocol.Require;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the single values of bodies and addresses, refusing whatever the database could not store. */
public final class TextValues {
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,64}(\\.[0-9]{1,40})?");
    private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,9}");
    private static final int UUID_LENGTH = 36;

    /** Early enough for a clock that was reset to the epoch, in any time zone. */
    private static final int FIRST_YEAR = 1969;

    private static final int LAST_YEAR = 2200;

    private TextValues() {}

    public static <T> T parse(String field, String text, Class<T> type) {
        return type.cast(parseAny(field, text, type));
    }

    /** How an enum's constant is spelt on the wire and in the database. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static Object parseAny(String field, String text, Class<?> type) {
        if (type == String.class) {
            Require.that(text.codePoints().allMatch(TextValues::isStorable), field, "has a character that is not text");
            return text;
        }
        if (type == BigDecimal.class) {
            Require.that(DECIMAL.matcher(text).matches(), field, "must be a decimal such as \"12.50\"");
            return new BigDecimal(text);
        }
        if (type == Integer.class) {
            Require.that(WHOLE.matcher(text).matches(), field, "must be a whole number");
            return Integer.valueOf(text);
        }
        if (type == Long.class) {
            Require.that(text.matches("-?[0-9]{1,18}"), field, "must be a whole number");
            return Long.valueOf(text);
        }
        if (type == Boolean.class) {
            Require.that(text.equals("true") || text.equals("false"), field, "must be true or false");
            return Boolean.valueOf(text);
        }
        if (type == UUID.class) {
            return uuid(field, text);
        }
        return type.isEnum() ? constant(field, text, type) : time(field, text, type);
    }

    private static boolean isStorable(int codePoint) {
        return codePoint != 0 && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
    }

    private static UUID uuid(String field, String text) {
        Require.that(text.length() == UUID_LENGTH, field, "must be a UUID");
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException malformed) {
            throw new InvalidField(field, "must be a UUID");
        }
    }

    private static Object constant(String field, String text, Class<?> type) {
        for (var constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equalsIgnoreCase(text)) {
                return constant;
            }
        }
        var names = Arrays.stream(type.getEnumConstants()).map(constant -> nameOf((Enum<?>) constant));
        throw new InvalidField(field, "must be one of " + names.collect(Collectors.joining(", ")));
    }

    private static Object time(String field, String text, Class<?> type) {
        try {
            if (type == LocalDate.class) {
                var date = LocalDate.parse(text);
                requireYear(field, date.getYear());
                return date;
            }
            var time = OffsetDateTime.parse(text).withOffsetSameInstant(ZoneOffset.UTC);
            requireYear(field, time.getYear());
            return time.toInstant().truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeException malformed) {
            var example = type == LocalDate.class ? "a date such as 2026-03-02" : "a time such as 2026-03-02T09:30:00Z";
            throw new InvalidField(field, "must be " + example);
        }
    }

    private static void requireYear(String field, int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new InvalidField(field, "must be in the years " + FIRST_YEAR + " to " + LAST_YEAR);
        }
    }
}
