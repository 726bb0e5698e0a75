package flux.reports;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** A report's column. Its key is its name in the SQL, and names its title. {@code blankWord} stands in an empty cell. */
public record Column(
        String key,
        ColumnType type,
        boolean hasTotal,
        @Nullable String blankWord) {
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

        boolean isNumber() {
            return compareTo(MONEY) >= 0;
        }
    }

    public static Column text(String key) {
        return new Column(key, ColumnType.TEXT, false, null);
    }

    public static Column code(String key) {
        return new Column(key, ColumnType.CODE, false, null);
    }

    public static Column word(String key) {
        return new Column(key, ColumnType.WORD, false, null);
    }

    public static Column date(String key) {
        return new Column(key, ColumnType.DATE, false, null);
    }

    public static Column time(String key) {
        return new Column(key, ColumnType.TIME, false, null);
    }

    public static Column money(String key) {
        return new Column(key, ColumnType.MONEY, false, null);
    }

    public static Column price(String key) {
        return new Column(key, ColumnType.PRICE, false, null);
    }

    public static Column quantity(String key) {
        return new Column(key, ColumnType.QUANTITY, false, null);
    }

    public static Column count(String key) {
        return new Column(key, ColumnType.COUNT, false, null);
    }

    public static Column percent(String key) {
        return new Column(key, ColumnType.PERCENT, false, null);
    }

    public Column summed() {
        return new Column(key, type, true, blankWord);
    }

    public Column orWord(String word) {
        return new Column(key, type, hasTotal, word);
    }

    /** The last places of a stock value depend on the order that sales arrived in, and must not tip a half either way. */
    public static BigDecimal amount(Money money, BigDecimal fine) {
        return money.round(new Money(6).round(fine));
    }

    /** The cell as a string, a decimal, a date or a time. */
    @Nullable
    Object read(ResultSet row, String label, Money money, Words words) throws SQLException {
        if (row.getObject(label) == null) {
            return blankWord == null ? null : words.word(blankWord);
        }
        return switch (type) {
            case TEXT, CODE -> row.getString(label);
            case WORD -> words.word(row.getString(label));
            case DATE -> row.getObject(label, LocalDate.class);
            case TIME -> row.getObject(label, OffsetDateTime.class).toInstant();
            case MONEY -> amount(money, row.getBigDecimal(label));
            case PRICE -> money.price(amount(new Money(4), row.getBigDecimal(label)));
            case QUANTITY, COUNT, PERCENT -> Money.plain(row.getBigDecimal(label));
        };
    }
}
