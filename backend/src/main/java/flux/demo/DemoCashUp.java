package flux.demo;

import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.Ids;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SalePost;
import flux.protocol.operations.SaleReturn;
import flux.protocol.operations.SaleVoid;
import flux.protocol.operations.ShiftClose;
import flux.sync.push.Pusher;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/** The end of a demo branch's day: the odd void, return and exchange, and the count of the drawer. */
record DemoCashUp(DemoReturns returns, Random random) {
    static final BigDecimal FLOAT = new BigDecimal("100.00");

    /** {@code sales} are those made since the drawer was read. */
    List<JsonNode> close(DemoProgress.Drawer drawer, Instant closing, Map<UUID, SalePost> sales) {
        var shiftId = drawer.shiftId();
        var operations = new ArrayList<JsonNode>();
        var paid = new ArrayList<Payment>();
        var day = drawer.day();
        sales.forEach((id, sale) -> {
            returns.note(sale);
            boolean refundable = sale.customerId() == null && sale.discount() == null;
            int luck = random.nextInt(200);
            if (refundable && luck == 0) {
                operations.add(Pusher.operation(Ids.next(), closing, new SaleVoid(id, "Rung up twice", shiftId)));
            } else if (refundable && luck < 3 && sale.lines().size() == 1) {
                var lines =
                        List.of(new SaleReturn.ReturnLine(1, sale.lines().get(0).quantity(), false));
                operations.add(Pusher.operation(
                        Ids.next(),
                        closing,
                        new SaleReturn(id, "Damaged packaging", lines, sale.total(), sale.paid(), shiftId, null)));
            } else {
                paid.addAll(sale.paid());
                if (refundable && luck >= 197 && sale.offers() == null) {
                    returns.exchange(id, sale, day)
                            .ifPresent(exchange -> operations.add(Pusher.operation(Ids.next(), closing, exchange)));
                }
            }
        });
        if (day.getDayOfWeek() == DayOfWeek.SATURDAY) {
            returns.withoutReceipt().ifPresent(back -> operations.add(Pusher.operation(Ids.next(), closing, back)));
        }
        var slip = random.nextInt(6) == 0 ? BigDecimal.valueOf(random.nextInt(-250, 100), 2) : ZERO;
        var counted = List.of(
                Payment.of(
                        PaymentMethod.CASH,
                        FLOAT.add(drawer.cash())
                                .add(Payment.sumBy(PaymentMethod.CASH, paid))
                                .add(slip)),
                Payment.of(PaymentMethod.CARD, drawer.card().add(Payment.sumBy(PaymentMethod.CARD, paid))));
        operations.add(Pusher.operation(Ids.next(), closing, new ShiftClose(shiftId, counted, null)));
        return operations;
    }
}
