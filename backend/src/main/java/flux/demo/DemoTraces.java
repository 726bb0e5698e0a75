package flux.demo;

import flux.protocol.operations.BillDiscard;
import flux.protocol.operations.Body;
import flux.protocol.operations.DrawerOpen;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.ReceiptReprint;
import flux.protocol.operations.SalePost;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The slips of an honest day at the till, and the habits of a cashier who takes cash for bills that are then cleared. */
record DemoTraces(Random random, boolean pocketsCash) {

    private static final List<String> REASONS = List.of("To give change", "Wrong change given", "To check the cash");

    /** What else happened, if anything, around this sale. */
    Optional<Body> after(SalePost sale) {
        int luck = random.nextInt(100);
        if (luck < 4) {
            return Optional.of(new BillDiscard(sale.lines().subList(0, 1), false, null));
        }
        if (luck == 4) {
            return Optional.of(new BillDiscard(sale.lines(), true, null));
        }
        if (luck == 5) {
            return Optional.of(new ReceiptReprint("S-%06d".formatted(random.nextInt(1, 20)), null));
        }
        if (luck < (pocketsCash ? 14 : 8)) {
            return Optional.of(new DrawerOpen(REASONS.get(random.nextInt(REASONS.size())), null));
        }
        if (pocketsCash && luck < 21) {
            var taken = Payment.of(PaymentMethod.CASH, sale.total().setScale(0, RoundingMode.DOWN));
            return Optional.of(
                    new BillDiscard(sale.lines(), true, taken.amount().signum() > 0 ? List.of(taken) : null));
        }
        return Optional.empty();
    }
}
