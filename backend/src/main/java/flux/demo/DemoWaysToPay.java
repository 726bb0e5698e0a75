package flux.demo;

import flux.branches.TillSetups;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.changes.TillSetup;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import java.math.BigDecimal;
import java.util.List;

/** The demo shop's own ways to pay. */
final class DemoWaysToPay {
    static final String BANK_TRANSFER = "Bank transfer";
    private static final String MEAL_VOUCHER = "Meal voucher";
    private static final BigDecimal VOUCHER_VALUE = new BigDecimal("4.00");

    private DemoWaysToPay() {}

    static TillSetup offer(Transaction transaction, Person owner) {
        var quickKeys = TillSetups.current(transaction).quickKeys();
        var setup = new TillSetup(List.of(MEAL_VOUCHER, BANK_TRANSFER), quickKeys);
        TillSetups.save(transaction, owner, setup);
        return setup;
    }

    /** A lunch that a voucher covers goes on one, where it would have gone on a card. */
    static Payment paying(PaymentMethod method, BigDecimal total) {
        return method == PaymentMethod.CARD && total.compareTo(VOUCHER_VALUE) <= 0
                ? new Payment(PaymentMethod.OTHER, total, null, null, MEAL_VOUCHER)
                : Payment.of(method, total);
    }
}
