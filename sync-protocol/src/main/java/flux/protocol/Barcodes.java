package flux.protocol;

import java.util.regex.Pattern;

/** Gives every spelling of one product code the same key. */
public final class Barcodes {
    private static final Pattern GTIN_SHAPE = Pattern.compile("[0-9]{8}|[0-9]{12,14}");

    private Barcodes() {}

    /** A valid EAN, UPC or GTIN becomes its 14-digit form; a shop's own code stays as it is. */
    public static String key(String barcode) {
        var code = barcode.strip();
        if (!GTIN_SHAPE.matcher(code).matches()) {
            return code;
        }
        // Eight digits can be valid both ways. EAN-8 codes that start with 0 are for in-store use, so UPC-E wins.
        if (code.length() == 8 && (code.charAt(0) == '0' || (code.charAt(0) == '1' && !isValid(code)))) {
            var expanded = expandUpcE(code);
            if (isValid(expanded)) {
                return "00" + expanded;
            }
        }
        return isValid(code) ? "0".repeat(14 - code.length()) + code : code;
    }

    public static int checkDigit(String digits) {
        int sum = 0;
        for (int fromRight = 0; fromRight < digits.length(); fromRight++) {
            sum += (digits.charAt(digits.length() - 1 - fromRight) - '0') * (fromRight % 2 == 0 ? 3 : 1);
        }
        return (10 - sum % 10) % 10;
    }

    private static boolean isValid(String code) {
        int last = code.length() - 1;
        return checkDigit(code.substring(0, last)) == code.charAt(last) - '0';
    }

    private static String expandUpcE(String code) {
        char mode = code.charAt(6);
        var expanded =
                switch (mode) {
                    case '0', '1', '2' -> code.substring(0, 3) + mode + "0000" + code.substring(3, 6);
                    case '3' -> code.substring(0, 4) + "00000" + code.substring(4, 6);
                    case '4' -> code.substring(0, 5) + "00000" + code.charAt(5);
                    default -> code.substring(0, 6) + "0000" + mode;
                };
        return expanded + code.charAt(7);
    }
}
