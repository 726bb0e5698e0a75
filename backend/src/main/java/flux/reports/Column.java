package flux.reports;

import flux.platform.json.TextValues;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A report's column. Its key is its name in the SQL, and names its title. */
record Column(String key, ColumnType type, boolean summed) {
    enum ColumnType {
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

    /** Reads {@code key:type} pairs. A trailing {@code +} marks a column that has a total. */
    static List<Column> listOf(String specification) {
        return Stream.of(specification.strip().split("\\s+", -1))
                .map(entry -> {
                    var parts = entry.replace("+", "").split(":", -1);
                    return new Column(
                            parts[0], TextValues.parse(entry, parts[1], ColumnType.class), entry.endsWith("+"));
                })
                .toList();
    }

    /** The last places of a stock value depend on the order that sales arrived in, and must not tip a half either way. */
    static BigDecimal amount(Money money, BigDecimal fine) {
        return money.round(new Money(6).round(fine));
    }

    /** The cell as a string, a decimal, a date or a time. */
    @Nullable
    Object read(ResultSet row, String label, Money money, Words words) throws SQLException {
        if (row.getObject(label) == null) {
            return null;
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
