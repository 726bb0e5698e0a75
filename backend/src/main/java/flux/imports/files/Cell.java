package flux.imports.files;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** A cell as it was saved. A workbook's number cell has exact digits with a point, whatever the writer's locale. */
public record Cell(String text, boolean isNumber, boolean hasPercentFormat) {
    public static final Cell EMPTY = new Cell("", false);

    /** What a byte becomes that is no character in the file's encoding. */
    static final char UNREADABLE = '\uFFFD';

    private static final Pattern INVISIBLE = Pattern.compile("[\\u0000\\u200B\\uFEFF\\p{Cs}]|\\e\\[[0-9;]*m");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern PLAIN = Pattern.compile("[!-~]+( [!-~]+)*");
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"([^\"]*)\"");
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'+[=+\\-@]");
    /** UTF-8 that an earlier program read as a Western code page. */
    private static final Pattern MISREAD = Pattern.compile("Ã[¡-¿]|â€");

    private static final int LONGEST = 2_000;

    public Cell(String text, boolean isNumber) {
        this(text, isNumber, false);
    }

    /** Tidies spaces and line breaks, and undoes the tricks that exports use to keep text as text. */
    static Cell ofText(String saved) {
        var text = saved.length() > LONGEST ? saved.substring(0, LONGEST) : saved;
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (text.length() > 200 || !PLAIN.matcher(text).matches()) {
            text = SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                    .replaceAll(" ")
                    .strip();
            text = Normalizer.normalize(text, Normalizer.Form.NFC);
        }
        var formula = QUOTED_FORMULA.matcher(text);
        if (formula.matches()) {
            return new Cell(formula.group(1), false);
        }
        return new Cell(GUARDED_FORMULA.matcher(text).lookingAt() ? text.substring(1) : text, false);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isPercentage() {
        return hasPercentFormat || (text.contains("%") && Numbers.isNumber(this));
    }

    public boolean isGarbled() {
        return text.indexOf(UNREADABLE) >= 0 || MISREAD.matcher(text).find();
    }

    /** Zero however it is dressed: {@code 0}, {@code INR 0.00}, {@code 0%}. */
    public boolean isZero() {
        return text.indexOf('0') >= 0 && text.chars().noneMatch(each -> each != '0' && Character.isDigit(each));
    }
}
