package flux.shifts;

import flux.platform.feed.Feed;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.Shift;
import jakarta.enterprise.inject.Produces;

class ShiftFeed {
    @Produces
    Feed shifts() {
        var query = """
                select s.*, (select jsonb_agg(jsonb_build_object('method', method, 'way', way, 'amount', -amount))
                             from payments
                             where location_id = :branch and shift_id = s.id and kind = 'account_payment' and amount < 0
                            ) as reversed_payments,
                            (select jsonb_agg(jsonb_build_object('id', document_id, 'amount', -amount))
                             from payments
                             where location_id = :branch and shift_id = s.id and kind = 'supplier_payment'
                            ) as supplier_payments
                from shifts s
                where location_id = :branch and (till_id = ? or opened_by_id = ?)
                """;
        return new Feed(
                ChangeKind.SHIFT,
                window -> window.rows(
                        Shift.class,
                        query,
                        window.caller().id(),
                        window.caller().id()));
    }
}
