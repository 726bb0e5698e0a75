package flux.reports;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A report's column. Its key names its title, and is its name in the SQL unless it has a {@code formula}. {@code blankWord}
 * stands in an empty cell.
 */
public record Column(
        String key,
        ColumnType type,
        Adding adding,
        @Nullable String blankWord,
        @Nullable Formula formula,
        Shown shown,
        boolean isAppended) {
    /** Where a row came from, in a table of several branches. It is in no query. */
    public static final Column BRANCH = text("branch");

    public enum Adding {
        NEVER,
        ACROSS_BRANCHES,
        WITH_TOTAL
    }

    public enum Shown {
        ALWAYS,
        WHEN_ADDED_UP,
        NEVER
    }

    public enum ColumnType {
        TEXT,
        /** A SKU, barcode or number, which must keep its leading zeros. */
        CODE,
        /** One of Flux's own words, such as a payment method, shown in the reader's language. */
        WORD,
        DATE,
        TIME,
        MONEY,
        PRICE,
        QUANTITY,
        COUNT,
        PERCENT;

        public boolean isText() {
            return this == TEXT || this == CODE || this == WORD;
        }
    }

    private Column(String key, ColumnType type) {
        this(key, type, Adding.NEVER, null, null, Shown.ALWAYS, false);
    }

    public static Column text(String key) {
        return new Column(key, ColumnType.TEXT);
    }

    public static Column code(String key) {
        return new Column(key, ColumnType.CODE);
    }

    public static Column word(String key) {
        return new Column(key, ColumnType.WORD);
    }

    public static Column date(String key) {
        return new Column(key, ColumnType.DATE);
    }

    public static Column time(String key) {
        return new Column(key, ColumnType.TIME);
    }

    public static Column money(String key) {
        return new Column(key, ColumnType.MONEY);
    }

    public static Column price(String key) {
        return new Column(key, ColumnType.PRICE);
    }

    public static Column quantity(String key) {
        return new Column(key, ColumnType.QUANTITY);
    }

    public static Column count(String key) {
        return new Column(key, ColumnType.COUNT);
    }

    public static Column percent(String key) {
        return new Column(key, ColumnType.PERCENT);
    }

    /** It has a total, and adds up across branches. With a formula, the total is worked out from the other totals. */
    public Column summed() {
        return new Column(key, type, Adding.WITH_TOTAL, blankWord, formula, shown, isAppended);
    }

    /** It adds up across branches, but its rows overlap, so that a total of them would count things twice. */
    public Column overlapping() {
        return new Column(key, type, Adding.ACROSS_BRANCHES, blankWord, formula, shown, isAppended);
    }

    public Column orWord(String word) {
        return new Column(key, type, adding, word, formula, shown, isAppended);
    }

    /** For a ratio, which can be neither added nor averaged. */
    public Column workedOut(Formula fromSums) {
        return new Column(key, type, adding, blankWord, fromSums, shown, isAppended);
    }

    /** For what only a formula, a headline, an order or the adding up needs. */
    public Column hidden() {
        return new Column(key, type, adding, blankWord, formula, Shown.NEVER, isAppended);
    }

    public Column shownWhenAddedUp() {
        return new Column(key, type, adding, blankWord, formula, Shown.WHEN_ADDED_UP, isAppended);
    }

    /** In an export it comes after the others, so that the columns of a released file keep their places. */
    public Column appended() {
        return new Column(key, type, adding, blankWord, formula, shown, true);
    }

    public boolean isQueried() {
        return formula == null && !equals(BRANCH);
    }

    public boolean hasTotal() {
        return adding == Adding.WITH_TOTAL;
    }

    public boolean addsUp() {
        return adding != Adding.NEVER && formula == null;
    }

    /** The last places of a stock value depend on the order that sales arrived in, and must not tip a half either way. */
    public static BigDecimal amount(Money money, BigDecimal fine) {
        return money.round(new Money(6).round(fine));
    }

    /** The value as a string, a decimal, a date or an instant, before any rounding or translation. */
    public @Nullable Object read(ResultSet row, String label) throws SQLException {
        if (row.getObject(label) == null) {
            return null;
        }
        return switch (type) {
            case TEXT, CODE, WORD -> row.getString(label);
            case DATE -> row.getObject(label, LocalDate.class);
            case TIME -> row.getObject(label, OffsetDateTime.class).toInstant();
            case MONEY, PRICE, QUANTITY, COUNT, PERCENT -> row.getBigDecimal(label);
        };
    }

    /** The value as its reader is to see it. */
    public @Nullable Object cell(@Nullable Object value, Money money, Words words) {
        if (value == null) {
            return blankWord == null ? null : words.word(blankWord);
        }
        return switch (type) {
            case TEXT, CODE, DATE, TIME -> value;
            case WORD -> words.word((String) value);
            case MONEY -> amount(money, (BigDecimal) value);
            case PRICE -> money.price(amount(new Money(4), (BigDecimal) value));
            case QUANTITY, COUNT, PERCENT -> Money.plain((BigDecimal) value);
        };
    }

    /** The cell as the API spells it. */
    public @Nullable String spell(@Nullable Object value, Money money, Words words) {
        var cell = cell(value, money, words);
        return cell instanceof BigDecimal decimal ? decimal.toPlainString() : Objects.toString(cell, null);
    }
}
