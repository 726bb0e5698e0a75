package flux.imports.words;

import flux.platform.json.TextValues;
import flux.protocol.Language;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/** What an import can say of a row, ask about a file, or give as a reason. The words are in {@code imports/remarks_*.properties}. */
public enum Remark {
    NO_NAME,
    ONLY_GROUPS,
    REPEATED,
    MERGED,
    REPEATED_SKU,
    SHIFTED,
    CUT,
    GARBLED,
    NOT_YES_OR_NO,
    NOT_A_NUMBER,
    TOO_LARGE,
    TOO_LONG,
    NEGATIVE,
    NOT_A_PERCENTAGE,
    NOT_AN_AGE,
    NOT_PACKS,
    UNKNOWN_TAX_GROUP,
    OTHER_TAXES_KEPT,
    LOST_DIGITS,
    BARCODE_UNFIT,
    BARCODE_REPEATED,
    BARCODE_TAKEN,
    MEMBER_CODE_UNFIT,
    MEMBER_CODE_TAKEN,
    CARD_CODE_DESTROYED,
    CARD_CODE_UNFIT,
    CARD_BALANCE_UNFIT,
    CARD_EMPTY,
    CARD_NOT_IN_USE,
    CARD_EXPIRY_UNFIT,
    CARD_OF_OTHER_BRANCH,
    WHICH_CARD_CODE,
    WHICH_CARD_BALANCE,
    WHICH_DATE_ORDER,
    IMPORTED_CARD,
    OFFER_PRICE_USED,
    NO_PRICE,
    COST_KEPT,
    EITHER_MARK,
    NOT_ON_SALE,
    NOT_IN_USE,
    UNKNOWN_STATUS,
    TOTALS,
    HEADING,
    ABOVE_HEADER,
    ENCODING_GUESSED,
    SHEETS_JOINED,
    SHEET_UNUSED,
    NO_HEADER,
    TAX_AS_FRACTION,
    TAXES_ADDED,
    STOCK_NOT_FOUND,
    STOCK_NOT_TAKEN,
    STOCK_KEPT,
    PRICES_ZERO,
    PRICES_MISSING,
    PRICES_BELOW_COST,
    PRICES_BEFORE_TAX,
    PRICES_WITH_TAX,
    SOME_ON_OTHER_BASIS,
    TAX_CLASSES,
    NO_TAX,
    MOST_LEFT_OUT,
    MOST_NOT_ON_SALE,
    LOOKS_LIKE,
    LOOKS_LIKE_STATUS,
    RATE_IS_COST,
    WHICH_SHEET,
    WHICH_NAME,
    WHICH_PRICE,
    WHICH_OF_SEVERAL,
    WHICH_MARK,
    IMPORTED_COSTS,
    OPENING_STOCK,

    // Of a delivery.
    CREDIT_NOTE,
    NOT_AN_INVOICE,
    PDF_FILE,
    XML_WITH_DTD,
    XML_BROKEN,
    NO_DELIVERY_COLUMNS,
    NO_LINES,
    NO_QUANTITY,
    BAD_AMOUNT,
    BAD_NUMBER,
    ROW_SHIFTED,
    ROW_PASSED_OVER,
    SEVERAL_INVOICES,
    WHICH_DISCOUNT,
    TOTALS_WITH_TAX,
    EXPIRY_UNREAD,
    CODES_DAMAGED,
    NAMES_GARBLED,
    CORRECTS_ANOTHER,
    INVOICE_RECEIVED,
    OTHER_CURRENCY,
    LINES_DISAGREE;

    public String in(Language language, Object... values) {
        var words = ResourceBundle.getBundle("imports/remarks", Locale.forLanguageTag(TextValues.nameOf(language)));
        var worded = Stream.of(values)
                .map(value -> value instanceof ImportField field
                        ? words.getString("field." + TextValues.nameOf(field))
                        : value);
        return String.format(Locale.ROOT, words.getString(TextValues.nameOf(this)), worded.toArray());
    }
}
