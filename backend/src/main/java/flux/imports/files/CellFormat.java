package flux.imports.files;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.regex.Pattern;

/** What a workbook's number format says about the number under it. */
record CellFormat(int id, String code) {
    /** Quoted and escaped text, spacing, fills, colours and locales, none of which changes the number. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general)");

    private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern DIGIT_PLACE = Pattern.compile("[#?0]");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);

    Cell show(BigDecimal number) {
        var bare = DECORATION.matcher(code).replaceAll("");
        if (isDate(bare) && number.abs().compareTo(LAST_DAY) <= 0) {
            return new Cell(DAY_ZERO.plusDays(number.longValue()).toString(), false);
        }
        boolean isPercent = bare.contains("%") || id == 9 || id == 10;
        // Spreadsheets keep 15 digits; whatever follows them is noise from binary fractions.
        var shown = number.round(new MathContext(15)).movePointRight(isPercent ? 2 : 0);
        var digits = Money.plain(shown).toPlainString();
        int zeros = bare.matches("0{2,}") && digits.matches("[0-9]+") ? bare.length() - digits.length() : 0;
        return new Cell("0".repeat(Math.max(0, zeros)) + digits, true, isPercent);
    }

    /** The built-in date formats are saved by number alone. */
    private boolean isDate(String bare) {
        if (code.isEmpty()) {
            return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        }
        return DATE_PART.matcher(bare).find() && !DIGIT_PLACE.matcher(bare).find();
    }
}
