package flux.protocol.offers;

import flux.protocol.money.Money;
import flux.protocol.money.Pricing;
import flux.protocol.offers.search.Cheapest;
import flux.protocol.operations.BillLine;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Baskets and offers, for items that are named by a letter. */
public final class Baskets {
    public static final Money CENTS = new Money(2);

    private static final AtomicLong OFFERS = new AtomicLong();

    private Baskets() {}

    public static UUID idOf(String item) {
        return UUID.nameUUIDFromBytes(item.getBytes(StandardCharsets.UTF_8));
    }

    public static Goods goods(String item, String quantity, String price) {
        return goods(item, quantity, price, "0");
    }

    public static Goods goods(String item, String quantity, String price, String taxRate) {
        return new Goods(
                BillLine.of(idOf(item), new BigDecimal(quantity), new BigDecimal(price), new BigDecimal(taxRate)),
                null,
                false);
    }

    public static Slot slot(String items, int count) {
        return new Slot(
                items.chars().mapToObj(item -> idOf(Character.toString(item))).toList(), null, count, null);
    }

    public static Offer deal(Reward reward, Slot... slots) {
        return offer(List.of(slots), null, reward, null);
    }

    public static Offer offer(List<Slot> slots, BigDecimal minimumSpend, Reward reward, Integer maxUses) {
        return offer(new OfferTerms(
                "Offer",
                null,
                null,
                slots,
                minimumSpend,
                reward,
                maxUses,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null));
    }

    public static Offer priceList(String item, String price, String fromQuantity) {
        var prices =
                List.of(new OfferTerms.OfferPrice(idOf(item), new BigDecimal(price), new BigDecimal(fromQuantity)));
        return offer(new OfferTerms(
                "List", null, prices, null, null, null, null, null, null, null, null, null, null, null, null, null));
    }

    public static Offer offer(OfferTerms terms) {
        return new Offer(new UUID(0, OFFERS.incrementAndGet()), 1, terms, false);
    }

    public static Reward forPrice(String price) {
        return new Reward(new BigDecimal(price), null, null, null);
    }

    public static Reward amountOff(String amount) {
        return new Reward(null, new BigDecimal(amount), null, null);
    }

    public static Reward percentOff(int percent, Integer cheapest) {
        return new Reward(null, null, BigDecimal.valueOf(percent), cheapest);
    }

    /** With tax on top. */
    public static Pricing.Totals priced(List<Goods> goods, List<Offer> offers) {
        var savings = Cheapest.find(CENTS, goods, offers).savings();
        var lines = IntStream.range(0, goods.size())
                .mapToObj(index ->
                        goods.get(index).line().saving(savings.get(index)).forPricing());
        return Pricing.price(CENTS, false, lines.toList(), null);
    }
}
