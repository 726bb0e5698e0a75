package flux.demo;

import flux.platform.db.Transaction;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How far a demo branch's trade has got. It is read from the books, which a visitor may have changed since.
 *
 * @param drawer the shift that was left open, unless someone has closed it
 */
record DemoProgress(
        LocalDate firstDay,
        Instant tradedUntil,
        @Nullable Drawer drawer,
        List<Level> levels,
        Map<UUID, BigDecimal> owed) {

    /** A shift, with what it has sold and taken so far. */
    record Drawer(UUID shiftId, LocalDate day, UUID cashierId, long sales, BigDecimal cash, BigDecimal card) {}

    record Level(UUID id, BigDecimal onHand, @Nullable LocalDate expiresOn) {}

    private record LastShift(UUID id, boolean open, LocalDate firstDay, Instant tradedUntil) {}

    private record Debt(UUID id, BigDecimal balance) {}

    /** The demo's own shifts are those of no till. */
    private static final String LAST_SHIFT = """
            select id, closed_at is null as open, min(business_day) over () as first_day,
                   greatest(opened_at, closed_at + interval '1 second') as traded_until
            from shifts where location_id = :branch and till_id is null
            order by opened_at desc limit 1
            """;

    private static final String LAST_SALE = """
            select occurred_at from sales
            where location_id = :branch and business_day = ? and shift_id = ?
            order by occurred_at desc limit 1
            """;

    private static final String DRAWER = """
            select shifts.id as shift_id, shifts.business_day as day, opened_by_id as cashier_id,
                   count(distinct document_id) filter (where kind = 'sale') as sales,
                   coalesce(sum(amount) filter (where method = 'cash'), 0) as cash,
                   coalesce(sum(amount) filter (where method = 'card'), 0) as card
            from shifts left join payments on payments.location_id = :branch and shift_id = shifts.id
            where shifts.location_id = :branch and shifts.id = ?
            group by 1, 2, 3
            """;

    private static final String LEVELS = """
            select id, on_hand,
                   (select min(expires_on) from jsonb_to_recordset(lots) lot (expires_on date, on_hand numeric)
                    where lot.on_hand > 0) as expires_on
            from stock_levels where location_id = :branch and on_hand > 0
            """;

    static DemoProgress notBegun(DemoBranch shop) {
        var firstDay = shop.today().minusDays(DemoTrade.DAYS);
        return new DemoProgress(firstDay, shop.at(firstDay, LocalTime.MIDNIGHT), null, List.of(), Map.of());
    }

    static DemoProgress read(Transaction transaction) {
        var last = transaction.one(LastShift.class, LAST_SHIFT);
        var drawer = last.open() ? transaction.one(Drawer.class, DRAWER, last.id()) : null;
        var lastSale = drawer == null
                ? Optional.<Instant>empty()
                : transaction.find(Instant.class, LAST_SALE, drawer.day(), last.id());
        var debts = transaction.list(
                Debt.class, "select id, balance from accounts where location_id = :branch and balance > 0");
        return new DemoProgress(
                last.firstDay(),
                lastSale.orElse(last.tradedUntil()),
                drawer,
                transaction.list(Level.class, LEVELS),
                debts.stream().collect(Collectors.toMap(Debt::id, Debt::balance)));
    }
}
