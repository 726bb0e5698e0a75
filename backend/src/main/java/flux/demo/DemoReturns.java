package flux.demo;

import static java.util.Objects.requireNonNull;

import flux.protocol.operations.BillLine;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.operations.SaleExchange;
import flux.protocol.operations.SalePost;
import flux.protocol.operations.SaleReturn;
import flux.protocol.operations.UnreceiptedReturn;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** A demo branch's exchanges and returns without a receipt. The manager takes them, outside the cashier's shift. */
final class DemoReturns {
    private final DemoStockroom stockroom;
    private final Set<UUID> everDiscounted = new HashSet<>();

    DemoReturns(DemoStockroom stockroom) {
        this.stockroom = stockroom;
    }

    void note(SalePost sale) {
        if (sale.discount() != null || sale.offers() != null) {
            sale.lines().forEach(line -> everDiscounted.add(line.itemId()));
        }
    }

    /** The first line of an undiscounted sale comes back against something dearer, and a card pays the difference. */
    Optional<SaleExchange> exchange(UUID saleId, SalePost sale, LocalDate day) {
        var back = sale.lines().get(0);
        var dearer = stockroom
                .plentiful()
                .filter(goods -> priceOf(goods).compareTo(back.unitPrice()) > 0)
                .findFirst();
        if (back.quantity().compareTo(BigDecimal.ONE) != 0
                || dearer.isEmpty()
                || !stockroom.take(dearer.get(), BigDecimal.ONE, day)) {
            return Optional.empty();
        }
        var item = dearer.get().item();
        var difference = priceOf(dearer.get()).subtract(back.unitPrice());
        return Optional.of(new SaleExchange(
                saleId,
                "Faulty or broken",
                List.of(new SaleReturn.ReturnLine(1, BigDecimal.ONE, false)),
                List.of(BillLine.of(item.id(), BigDecimal.ONE, priceOf(dearer.get()), item.taxRate())),
                null,
                difference,
                List.of(Payment.of(PaymentMethod.CARD, difference)),
                null,
                null,
                null,
                null,
                null,
                null,
                true,
                null,
                null));
    }

    /** Of something that has never been sold for less, so that its lowest price is the shelf's. */
    Optional<UnreceiptedReturn> withoutReceipt() {
        return stockroom
                .plentiful()
                .filter(goods -> goods.shelfLifeDays() == 0
                        && !everDiscounted.contains(goods.item().id()))
                .findFirst()
                .map(goods -> {
                    var item = goods.item();
                    var price = priceOf(goods);
                    var line = new UnreceiptedReturn.UnreceiptedLine(
                            item.id(), BigDecimal.ONE, price, item.taxRate(), true, item.name(), null);
                    var cash = List.of(Payment.of(PaymentMethod.CASH, price));
                    return new UnreceiptedReturn("Not wanted", List.of(line), price, cash, null, null, null, null);
                });
    }

    private static BigDecimal priceOf(DemoShelves.Goods goods) {
        return requireNonNull(goods.item().price());
    }
}
