package flux.books.documents;

import java.math.BigDecimal;

/** What every branch sells. */
public enum Goods {
    TEA("7.50", "1"),
    /** Weighed. */
    CHEESE("8.00", "0.125"),
    /** So cheap that a rounded unit cost would show. */
    NAILS("0.01", "1000"),
    /** Kept in batches. */
    PILLS("12.00", "1"),
    /** Seldom comes with a cost. */
    CURIO("20.00", "1");

    private final String price;
    private final String step;

    Goods(String price, String step) {
        this.price = price;
        this.step = step;
    }

    public BigDecimal price() {
        return new BigDecimal(price);
    }

    /** Every quantity is a multiple of this, and so sells for a whole number of cents. */
    public BigDecimal step() {
        return new BigDecimal(step);
    }

    public boolean hasBatches() {
        return this == PILLS;
    }
}
