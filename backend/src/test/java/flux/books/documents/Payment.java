package flux.books.documents;

import java.math.BigDecimal;

/** Money that passes between a customer and the shop. */
public record Payment(String customer, Method method, BigDecimal amount) {
    public enum Method {
        CASH,
        CARD,
        CREDIT,
        /** Each customer has one, which every branch takes. */
        GIFT_CARD,
        /** Each is worth a cent. */
        POINTS
    }

    @Override
    public String toString() {
        return "%.2f %s, %s".formatted(amount, method, customer);
    }
}
