package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Discount;
import flux.protocol.offers.OffersUsed;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Puts a bill aside, where any till of the branch can resume it. The operation's id names the parked bill.
 * {@code checkedAge} is the age that its customer was found to have reached.
 */
public record SalePark(
        String label,
        List<BillLine> lines,
        @Nullable Discount discount,
        @Nullable UUID customerId,
        @Nullable String note,
        @Nullable List<Expiry> expiries,
        @Nullable Integer checkedAge,
        @Nullable List<String> coupons)
        implements Body {
    /** The date that was scanned from the pack on a line, counting lines from 1. */
    public record Expiry(int line, LocalDate expiresOn) {}

    public SalePark {
        Require.length("label", label, Limits.NAME_LENGTH);
        Require.lines(lines);
        Require.note("note", note);
        Require.size("expiries", expiries, lines.size());
        OffersUsed.requireCoupons(coupons);
        Require.between("checkedAge", checkedAge, 1, Limits.HIGHEST_MINIMUM_AGE);
    }

    public SalePark(String label, List<BillLine> lines, @Nullable Discount discount, @Nullable UUID customerId) {
        this(label, lines, discount, customerId, null, null, null, null);
    }
}
