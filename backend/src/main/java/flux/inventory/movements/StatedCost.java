package flux.inventory.movements;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cost that a document gives.
 *
 * @param via for a transfer, the branches that taught each other this item's first cost, ending with the sender
 * @param freight for a receipt that had any, the part of the amount that is its share
 */
public record StatedCost(
        BigDecimal amount, List<UUID> via, @Nullable BigDecimal freight) {
    public static StatedCost of(BigDecimal amount) {
        return new StatedCost(amount, List.of(), null);
    }

    /** Shares freight among a receipt's lines by what their goods cost, or by their units if all came free. */
    public static List<StatedCost> landed(
            List<BigDecimal> goods, List<BigDecimal> units, BigDecimal freight, Money money) {
        if (freight.signum() == 0) {
            return goods.stream().map(StatedCost::of).toList();
        }
        var shares = money.share(freight, goods.stream().allMatch(cost -> cost.signum() == 0) ? units : goods);
        return IntStream.range(0, goods.size())
                .mapToObj(line -> new StatedCost(goods.get(line).add(shares.get(line)), List.of(), shares.get(line)))
                .toList();
    }

    /** What the goods themselves were charged at. */
    public BigDecimal goods() {
        return freight == null ? amount : amount.subtract(freight);
    }

    public boolean isSameAs(@Nullable StatedCost other) {
        return other != null && amount.compareTo(other.amount) == 0 && via.equals(other.via);
    }

    public @Nullable List<UUID> storedVia() {
        return via.isEmpty() ? null : via;
    }
}
