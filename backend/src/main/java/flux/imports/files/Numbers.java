package flux.imports.files;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads numbers as people write them: either decimal mark, thousands separators, and currency signs. */
public final class Numbers {
    public enum DecimalMark {
        POINT,
        COMMA
    }

    private static final String CURRENCY =
            "(?:[A-Za-z]{0,3} ?\\p{Sc}|[A-Z]{3}|(?iu:tl|руб|р|грн|лв|元|円|원|ر\\.س|د\\.إ|ج\\.م|ريال|جنيه|درهم|kr|zł|kč|ft|lei|kn|rs|rp|rm|r|fr|s/|eur|usd|euros?|บาท)\\.?)";
    private static final Pattern DECORATED = Pattern.compile(
            "([-−+(])? ?" + CURRENCY + "? ?([-−])? ?([0-9.,' ’]*[0-9][.,]?)(?:[-–])?? ?(?:" + CURRENCY + "|%)?([-)])?");

    /** India's closing stroke, a ledger's side, and the words for pieces. */
    private static final Pattern TAIL =
            Pattern.compile("(?iu)(?<=[0-9]) ?(/[-=]|dr|(?<credit>cr)|nos?|pcs?|pieces?|units?|ea|uds?|adet|шт)\\.?$");

    private static final Pattern RUPEES = Pattern.compile("(?i)₹|^rs|inr|/-$");
    private static final Pattern RUPIAH = Pattern.compile("(?i)^rp");
    private static final Pattern PLAIN = Pattern.compile("[0-9]{1,15}(\\.[0-9]{1,2})?");
    private static final Pattern EITHER_WAY = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("([0-9]*|[1-9][0-9]{0,2}(,[0-9]{2,3})*,[0-9]{3})(\\.[0-9]*)?");
    private static final Pattern WITH_COMMA = Pattern.compile("([0-9]*|[1-9][0-9]{0,2}(\\.[0-9]{3})+)(,[0-9]*)?");
    private static final Pattern WITH_EXPONENT = Pattern.compile("-?[0-9]([.,][0-9]{1,15})?[eE][-+]0?[0-9]");
    private static final int LONGEST = 40;

    private record Written(boolean negative, String digits) {}

    private Numbers() {}

    /** Whether this is a number such as 1,234, which could be read two ways. */
    public static boolean isAmbiguous(Cell cell) {
        return !cell.isNumber()
                && written(cell.text())
                        .filter(number -> EITHER_WAY.matcher(number.digits()).matches())
                        .isPresent();
    }

    /** The decimal mark that this cell proves its writer to use, if it proves anything. */
    public static Optional<DecimalMark> markShownBy(Cell cell) {
        if (cell.isNumber()) {
            return Optional.empty();
        }
        return written(cell.text()).flatMap(number -> markOf(number.digits()).or(() -> markOfCurrency(cell.text())));
    }

    public static boolean isNumber(Cell cell) {
        return read(cell, DecimalMark.POINT).isPresent();
    }

    private static Optional<DecimalMark> markOfCurrency(String text) {
        if (RUPEES.matcher(text).find()) {
            return Optional.of(DecimalMark.POINT);
        }
        return RUPIAH.matcher(text).find() ? Optional.of(DecimalMark.COMMA) : Optional.empty();
    }

    /** {@code mark} settles only what the cell leaves open. */
    public static Optional<BigDecimal> read(Cell cell, DecimalMark mark) {
        if (cell.isNumber() || WITH_EXPONENT.matcher(cell.text()).matches()) {
            return Optional.of(new BigDecimal(cell.text().replace(',', '.')));
        }
        return written(cell.text()).flatMap(number -> {
            boolean point = markOf(number.digits()).orElse(mark) == DecimalMark.POINT;
            if (!(point ? WITH_POINT : WITH_COMMA).matcher(number.digits()).matches()) {
                return Optional.empty();
            }
            var value = new BigDecimal(
                    point
                            ? number.digits().replace(",", "")
                            : number.digits().replace(".", "").replace(',', '.'));
            return Optional.of(number.negative() ? value.negate() : value);
        });
    }

    private static Optional<DecimalMark> markOf(String digits) {
        boolean point = WITH_POINT.matcher(digits).matches();
        return point == WITH_COMMA.matcher(digits).matches()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static Optional<Written> written(String text) {
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(new Written(false, text));
        }
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        var bare = asciiDigits(text.startsWith("'") ? text.substring(1) : text);
        var tail = TAIL.matcher(bare);
        boolean hasTail = tail.find();
        var parts = DECORATED.matcher(hasTail ? bare.substring(0, tail.start()) : bare);
        if (!parts.matches()) {
            return Optional.empty();
        }
        var digits = parts.group(3);
        // "12,-" is a whole price, not a negative one.
        boolean trailingMinus = "-".equals(parts.group(4)) && !digits.endsWith(",") && !digits.endsWith(".");
        boolean negative = (parts.group(1) != null && !parts.group(1).equals("+"))
                || parts.group(2) != null
                || trailingMinus
                || (hasTail && tail.group("credit") != null);
        return Optional.of(new Written(negative, digits.replaceAll("(?<=[0-9])[ '’](?=[0-9]{3}(?![0-9]))", "")));
    }

    private static String asciiDigits(String text) {
        var ascii = new StringBuilder();
        text.chars()
                .forEach(each -> ascii.append(
                        Character.isDigit(each) ? Character.forDigit(Character.digit(each, 10), 10) : (char) each));
        return ascii.toString()
                .replace('٫', '.')
                .replace('٬', ',')
                .replace('．', '.')
                .replace('，', ',');
    }
}
