package flux.reports.exports;

import java.util.regex.Pattern;

/** Spells a cell so that a spreadsheet takes it as text. */
public final class CsvText {
    /** Without it, a spreadsheet may not read the file as UTF-8. */
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern LOOKS_LIKE_FORMULA = Pattern.compile("'*[=+\\-@\\t\\r]");
    private static final Pattern LOSES_DIGITS = Pattern.compile("0[0-9]+|[0-9]{12,}");

    private CsvText() {}

    public static String of(String text) {
        return LOOKS_LIKE_FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String ofCode(String code) {
        return LOSES_DIGITS.matcher(code).matches() ? "=\"" + code + "\"" : of(code);
    }
}
