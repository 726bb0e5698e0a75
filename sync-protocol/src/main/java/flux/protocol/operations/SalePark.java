package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Discount;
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
        @Nullable Integer checkedAge)
        implements Body {
    public SalePark {
        Require.length("label", label, Limits.NAME_LENGTH);
        Require.lines(lines);
        Require.note("note", note);
        Require.between("checkedAge", checkedAge, 1, Limits.HIGHEST_MINIMUM_AGE);
    }

    public SalePark(String label, List<BillLine> lines, @Nullable Discount discount, @Nullable UUID customerId) {
        this(label, lines, discount, customerId, null, null);
    }
}
