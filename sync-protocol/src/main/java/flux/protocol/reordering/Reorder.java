package flux.protocol.reordering;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much of an item to order today, in single units.
 *
 * @param available what is on hand and will sell in time, and what is on the way
 * @param everyDays how long until the next order
 * @param shelfLifeDays how long new goods keep, if they expire
 */
public record Reorder(
        Forecast forecast,
        BigDecimal available,
        int leadDays,
        int everyDays,
        BigDecimal packSize,
        @Nullable Integer shelfLifeDays,
        @Nullable BigDecimal minimum,
        @Nullable BigDecimal maximum) {

    /** What settled the quantity. */
    public enum ReorderBasis {
        DEMAND,
        EXPIRY,
        MINIMUM,
        MAXIMUM
    }

    public record Proposal(BigDecimal quantity, ReorderBasis basis) {}

    /** Units that can be sold for so many more days. */
    public record Perishable(BigDecimal units, long daysLeft) {}

    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** Of these lots, first to expire first, the units that will expire before they sell. */
    public static BigDecimal expiringUnsold(Forecast forecast, List<Perishable> lots) {
        var selling = ZERO;
        var unsold = ZERO;
        for (var lot : lots) {
            var demandLeft = forecast.over(lot.daysLeft()).subtract(selling).max(ZERO);
            var sold = lot.units().min(demandLeft);
            selling = selling.add(sold);
            unsold = unsold.add(lot.units().subtract(sold));
        }
        return unsold;
    }

    /** What should last until the order after this one arrives. */
    public BigDecimal target() {
        return forecast.over(leadDays + everyDays).add(forecast.marginOver(leadDays + everyDays));
    }

    public Proposal propose() {
        var need = target().subtract(available);
        var proposal =
                new Proposal(need.compareTo(HALF) < 0 ? ZERO : inPacks(need, RoundingMode.UP), ReorderBasis.DEMAND);
        if (shelfLifeDays != null) {
            var leftOnArrival = available.subtract(forecast.over(leadDays)).max(ZERO);
            proposal = atMost(forecast.over(shelfLifeDays + 1L).subtract(leftOnArrival), ReorderBasis.EXPIRY, proposal);
        }
        if (minimum != null && available.compareTo(minimum) <= 0) {
            // At its reorder level an item already counts as low, so the order must take it past that.
            var least = inPacks(minimum.subtract(available), RoundingMode.DOWN).add(packSize);
            var wanted = maximum == null ? least : least.max(inPacks(maximum.subtract(available), RoundingMode.DOWN));
            if (wanted.compareTo(proposal.quantity()) > 0) {
                proposal = new Proposal(wanted, ReorderBasis.MINIMUM);
            }
        }
        return maximum == null ? proposal : atMost(maximum.subtract(available), ReorderBasis.MAXIMUM, proposal);
    }

    /** The whole units that are too many: those past the maximum, or else past twice what the branch needs. */
    public BigDecimal spare() {
        var twiceEnough = target().max(minimum == null ? ONE : minimum.add(ONE)).multiply(BigDecimal.valueOf(2));
        return available
                .subtract(requireNonNullElse(maximum, twiceEnough))
                .max(ZERO)
                .setScale(0, RoundingMode.DOWN);
    }

    private Proposal atMost(BigDecimal units, ReorderBasis basis, Proposal proposal) {
        var most = inPacks(units.max(ZERO), RoundingMode.DOWN);
        return most.compareTo(proposal.quantity()) < 0 ? new Proposal(most, basis) : proposal;
    }

    private BigDecimal inPacks(BigDecimal units, RoundingMode rounding) {
        return units.divide(packSize, 0, rounding).multiply(packSize);
    }
}
