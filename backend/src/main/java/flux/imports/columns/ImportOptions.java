package flux.imports.columns;

import static java.util.Objects.requireNonNullElse;

import flux.imports.files.Cell;
import flux.imports.files.Numbers;
import flux.imports.words.Codes;
import flux.imports.words.ImportField;
import flux.protocol.InvalidField;
import flux.protocol.Language;
import flux.sharing.Reach;
import java.math.BigDecimal;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Each field's parameter names its column by title, or by position as {@code #3}; {@code -} says that there is none. */
public class ImportOptions {
    @RestQuery
    @Nullable
    Boolean dryRun;

    /** Stock, costs, balances and credit stay in this branch all the same. */
    @RestQuery
    @Nullable
    Boolean everyBranch;

    @RestQuery
    @Nullable
    Boolean openingStock;

    @RestQuery
    Numbers.@Nullable DecimalMark decimalMark;

    /** How to read a date such as 03/04/2027. */
    @RestQuery
    Expiries.@Nullable ExpiryOrder dateOrder;

    /** The column with the last day of each gift card. */
    @RestQuery
    @Nullable
    String expiry;

    @RestQuery
    @Nullable
    String encoding;

    @RestQuery
    @Nullable
    String sheet;

    /** Whether the file has column titles, where its values do not tell. */
    @RestQuery
    @Nullable
    Boolean header;

    /** The percentage for new items whose row gives none. */
    @RestQuery
    @Nullable
    String defaultTaxRate;

    /** The column that says whether a row is still in use. */
    @RestQuery
    @Nullable
    String status;

    @RestQuery
    @Nullable
    Language language;

    @RestQuery
    @Nullable
    String name;

    @RestQuery
    @Nullable
    String sku;

    @RestQuery
    @Nullable
    String barcode;

    @RestQuery
    @Nullable
    String price;

    @RestQuery
    @Nullable
    String offerPrice;

    @RestQuery
    @Nullable
    String taxRate;

    @RestQuery
    @Nullable
    String category;

    @RestQuery
    @Nullable
    String unit;

    @RestQuery
    @Nullable
    String byWeight;

    @RestQuery
    @Nullable
    String tracksLots;

    @RestQuery
    @Nullable
    String packs;

    @RestQuery
    @Nullable
    String cost;

    @RestQuery
    @Nullable
    String stock;

    @RestQuery
    @Nullable
    String reorderLevel;

    @RestQuery
    @Nullable
    String surname;

    @RestQuery
    @Nullable
    String phone;

    @RestQuery
    @Nullable
    String email;

    @RestQuery
    @Nullable
    String address;

    @RestQuery
    @Nullable
    String creditLimit;

    @RestQuery
    @Nullable
    String noCreditLimit;

    @RestQuery
    @Nullable
    String creditDays;

    @RestQuery
    @Nullable
    String balance;

    @Nullable
    String columnOf(ImportField field) {
        return switch (field) {
            case NAME -> name;
            case SKU -> sku;
            case BARCODE -> barcode;
            case PRICE -> price;
            case OFFER_PRICE -> offerPrice;
            case TAX_RATE -> taxRate;
            case CATEGORY -> category;
            case UNIT -> unit;
            case BY_WEIGHT -> byWeight;
            case TRACKS_LOTS -> tracksLots;
            case PACKS -> packs;
            case COST -> cost;
            case STOCK -> stock;
            case REORDER_LEVEL -> reorderLevel;
            case SURNAME -> surname;
            case PHONE -> phone;
            case EMAIL -> email;
            case ADDRESS -> address;
            case CREDIT_LIMIT -> creditLimit;
            case NO_CREDIT_LIMIT -> noCreditLimit;
            case CREDIT_DAYS -> creditDays;
            case BALANCE -> balance;
        };
    }

    public Reach reach() {
        return Reach.of(everyBranch);
    }

    public boolean isDryRun() {
        return requireNonNullElse(dryRun, false);
    }

    public @Nullable BigDecimal defaultTaxRate() {
        return defaultTaxRate == null
                ? null
                : Codes.percentIn(new Cell(defaultTaxRate, false))
                        .orElseThrow(() -> new InvalidField("defaultTaxRate", "must be a percentage below 100"));
    }

    public boolean wantsOpeningStock() {
        return requireNonNullElse(openingStock, stock != null && !stock.equals("-"));
    }

    public Language language() {
        return requireNonNullElse(language, Language.EN);
    }
}
