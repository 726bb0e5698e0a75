package flux.demo;

import flux.platform.Caller;
import flux.platform.Ids;
import flux.protocol.money.Discount;
import flux.protocol.operations.AccountPayment;
import flux.protocol.operations.AccountReverse;
import flux.protocol.operations.BillLine;
import flux.protocol.operations.GrnCorrect;
import flux.protocol.operations.GrnPost;
import flux.protocol.operations.OutgoingLine;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.TransferDispatch;
import flux.sync.push.Pusher;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.UUID;

/** What happens once in a demo branch, so that the screen for it has something to show. */
record DemoIncidents(DemoBranch shop, DemoShelves.Stocked stocked, DemoStockroom stockroom, DemoShoppers shoppers) {

    void sendGoodsTo(UUID otherBranch) {
        var lines = stockroom
                .plentiful()
                .limit(4)
                .map(goods -> new OutgoingLine(goods.item().id(), BigDecimal.valueOf(6), null, null, null));
        shop.post(
                shop.manager(),
                shop.now(),
                new TransferDispatch(otherBranch, lines.toList(), "With the afternoon van", null));
    }

    void sellSomethingUnlisted() {
        var price = new BigDecimal("4.50");
        var unlisted = new BillLine.Unlisted(null, "9521009000019");
        var line = new BillLine(
                BillLine.NO_ITEM,
                BigDecimal.ONE,
                price,
                price,
                BigDecimal.ZERO,
                null,
                null,
                null,
                null,
                "Local honey 340 g",
                null,
                null,
                unlisted,
                null,
                null);
        shop.post(
                shop.cashiers().get(0),
                shop.now(),
                shoppers.sale(shop.now(), List.of(line), null, PaymentMethod.CARD, null, null));
    }

    void askForApproval() {
        var lines = stockroom
                .plentiful()
                .limit(3)
                .map(goods -> DemoShoppers.lineOf(goods, BigDecimal.ONE))
                .toList();
        var sale = shoppers.sale(
                shop.now(), lines, new Discount(BigDecimal.valueOf(25), null), PaymentMethod.CARD, null, null);
        shop.post(shop.cashiers().get(0), shop.now(), sale);
    }

    void correctAMistypedCost() {
        var time = shop.at(shop.today().minusDays(4), LocalTime.of(9, 0));
        var goods = shoppers.byPopularity().stream()
                .filter(each -> each.shelfLifeDays() == 0 && !each.weighed())
                .findFirst()
                .orElseThrow();
        var line = new GrnPost.GrnLine(
                goods.item().id(),
                BigDecimal.valueOf(12),
                goods.cost().movePointRight(1),
                null,
                null,
                null,
                null,
                null);
        var receiptId = Ids.next();
        var receipt = new GrnPost(goods.supplierId(), List.of(line), "INV-4099", null, null, null);
        shop.push(shop.manager(), time, List.of(Pusher.operation(receiptId, time, receipt)));
        var noticed = time.plus(Duration.ofDays(2));
        var correction = new GrnCorrect(
                receiptId,
                "The point was in the wrong place",
                List.of(new GrnCorrect.CorrectedLine(1, goods.cost(), null)),
                null);
        shop.post(shop.manager(), noticed, correction);
    }

    void reverseAMistakenPayment(Caller cashier, UUID shiftId, Instant time) {
        var paymentId = Ids.next();
        var payment = new AccountPayment(
                stocked.customerIds().get(0), PaymentMethod.CASH, new BigDecimal("5.00"), null, shiftId, null);
        shop.push(cashier, time, List.of(Pusher.operation(paymentId, time, payment)));
        var noticed = time.plusSeconds(600);
        var reversal = new AccountReverse(paymentId, "Taken for the wrong customer");
        shop.post(shop.manager(), noticed, reversal);
    }
}
