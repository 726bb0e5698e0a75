package flux.protocol.operations;

import flux.protocol.Require;
import org.jspecify.annotations.Nullable;

/** Asks about a bill before it is paid. It is held until answered; one sale with the same bill may then cite it. */
public record ApprovalRequest(Bill bill, @Nullable String note) implements Body {
    public ApprovalRequest {
        Require.lines(bill.lines());
        Require.note("note", note);
    }
}
