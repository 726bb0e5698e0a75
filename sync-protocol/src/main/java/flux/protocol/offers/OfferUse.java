package flux.protocol.offers;

import flux.protocol.Limits;
import flux.protocol.Require;
import java.util.List;
import java.util.UUID;

/**
 * An offer, used {@code times} over in the same way. A deal's {@code units} fill its slots once. A price list's name the
 * lines that it prices, and a spend offer has none.
 */
public record OfferUse(UUID offerId, int revision, int times, List<UsedUnits> units) {
    /** Lines and slots count from 1. A line that is not sold by the piece is one unit. */
    public record UsedUnits(int line, int slot, int count) {
        public UsedUnits {
            Require.between("line", line, 1, Limits.LINES_PER_DOCUMENT);
            Require.between("slot", slot, 1, Limits.SLOTS_PER_OFFER);
            Require.between("count", count, 1, Limits.UNITS_PER_USE);
        }
    }

    public OfferUse {
        Require.between("times", times, 1, Integer.MAX_VALUE);
        Require.size("units", units, Limits.LINES_PER_DOCUMENT);
    }
}
