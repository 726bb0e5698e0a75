package flux.protocol.operations;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.money.Discount;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts a bill aside, where any till of the branch can resume it. The operation's id names the parked bill. */
public record SalePark(
        String label,
        List<BillLine> lines,
        @Nullable Discount discount,
        @Nullable UUID customerId,
        @Nullable String note)
        implements Body {
    public SalePark {
        Require.length("label", label, Limits.NAME_LENGTH);
        Require.lines(lines);
        Require.note("note", note);
    }

    public SalePark(String label, List<BillLine> lines, @Nullable Discount discount, @Nullable UUID customerId) {
        this(label, lines, discount, customerId, null);
    }
}
