package flux.imports.words;

import flux.platform.json.TextValues;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column of an imported file can mean. The words that name each are in {@code imports/headers.properties}. */
public enum ImportField {
    NAME,
    SKU,
    BARCODE,
    PRICE,
    /** Used only where the price is empty. */
    OFFER_PRICE,
    TAX_RATE,
    CATEGORY,
    UNIT,
    BY_WEIGHT,
    TRACKS_LOTS,
    PACKS,
    COST,
    STOCK,
    REORDER_LEVEL,
    SURNAME,
    PHONE,
    EMAIL,
    ADDRESS,
    CREDIT_LIMIT,
    NO_CREDIT_LIMIT,
    CREDIT_DAYS,
    BALANCE;

    static final Set<ImportField> OF_ITEMS = EnumSet.range(NAME, REORDER_LEVEL);
    static final Set<ImportField> OF_SUPPLIERS = EnumSet.of(NAME, PHONE, EMAIL, ADDRESS);
    static final Set<ImportField> OF_CARDS = EnumSet.of(BARCODE, BALANCE);
    static final Set<ImportField> OF_CUSTOMERS =
            EnumSet.of(NAME, SURNAME, PHONE, EMAIL, ADDRESS, CREDIT_LIMIT, NO_CREDIT_LIMIT, CREDIT_DAYS, BALANCE);
    public static final Set<ImportField> NUMBERS =
            EnumSet.of(PRICE, OFFER_PRICE, COST, STOCK, REORDER_LEVEL, CREDIT_LIMIT, BALANCE);

    /** Its name as a query parameter. */
    public String parameter() {
        return Pattern.compile("_(.)")
                .matcher(TextValues.nameOf(this))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
