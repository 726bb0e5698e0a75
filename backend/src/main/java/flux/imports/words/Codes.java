package flux.imports.words;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.imports.files.Cell;
import flux.protocol.Barcodes;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads SKUs, barcodes and rates out of cells that a spreadsheet may have had its way with. */
public final class Codes {
    private static final Pattern SCIENTIFIC =
            Pattern.compile("[0-9]([.,][0-9]+)?[eE]\\+[0-9]{1,2}|[0-9][.,][0-9]+[eE][0-9]{1,2}");
    private static final Pattern AS_DECIMAL = Pattern.compile("([0-9]{6,})[.,]0{1,2}");
    private static final Pattern SEPARATOR = Pattern.compile(" ?[,;|] ?|(?<=[0-9]{8}) (?=[0-9]{8})");
    private static final Pattern GROUPED = Pattern.compile("[0-9]{1,3}([,.][0-9]{3}){2,}|[0-9]+([ -][0-9]+)+");
    private static final String RATE = "([0-9]{1,3}(?:[.,][0-9]{1,8})?)";
    private static final Pattern PERCENT =
            Pattern.compile("(?<![0-9.,])" + RATE + " ?%|^(?i:[ics]?gst|vat|iva|kdv|ppn|%)?[ @]?" + RATE + "$");
    private static final int GTIN_LENGTH = 14;
    private static final int DIGITS_KEPT = 15;

    private Codes() {}

    /** A long number that was saved in scientific notation has lost digits for good. */
    public static boolean isDamaged(Cell cell) {
        return SCIENTIFIC.matcher(code(cell)).matches();
    }

    /** A spreadsheet keeps 15 digits of a number, and writes zeros for the rest. */
    public static boolean mayHaveLostDigits(Cell cell) {
        return isDamaged(cell) || (cell.isNumber() && cell.text().length() > DIGITS_KEPT);
    }

    public static boolean looksLikeBarcode(Cell cell) {
        return isDamaged(cell) || (code(cell).length() >= 12 && isGtin(code(cell)));
    }

    public static String code(Cell cell) {
        var text = cell.text().startsWith("'") ? cell.text().substring(1).strip() : cell.text();
        var decimal = AS_DECIMAL.matcher(text);
        return decimal.matches() ? decimal.group(1) : text;
    }

    public static List<String> barcodes(Cell cell) {
        var text = code(cell);
        if (GROUPED.matcher(text).matches() && isGtin(text.replaceAll("[^0-9]", ""))) {
            return List.of(text.replaceAll("[^0-9]", ""));
        }
        // A number cell cannot keep the zero that a UPC starts with. The check digit shows that it had one.
        if (cell.isNumber() && text.length() == 11 && isGtin("0" + text)) {
            return List.of("0" + text);
        }
        return SEPARATOR
                .splitAsStream(text)
                .filter(code -> !code.isEmpty() && !HeaderWords.is("nothing", code))
                .toList();
    }

    public static Optional<BigDecimal> percentIn(Cell cell) {
        if (HeaderWords.is("tax_free", cell.text())) {
            return Optional.of(ZERO);
        }
        var found = PERCENT.matcher(cell.text());
        return found.find()
                ? Optional.of(new BigDecimal(requireNonNullElse(found.group(1), found.group(2))
                                .replace(',', '.')))
                        .map(rate -> Money.plain(new Money(4).round(rate)))
                        .filter(rate -> rate.intValue() < 100)
                : Optional.empty();
    }

    private static boolean isGtin(String code) {
        return code.matches("[0-9]{8}|[0-9]{12,14}") && Barcodes.key(code).length() == GTIN_LENGTH;
    }
}
