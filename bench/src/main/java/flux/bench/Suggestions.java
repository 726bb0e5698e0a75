package flux.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks what to order in a branch of 20,000 items. Its deliveries are real, and its sales are put in the ledger by SQL. */
final class Suggestions {
    private static final int ITEMS = 20_000;
    private static final int SUPPLIERS = 40;
    private static final int DELIVERIES_EACH = 4;
    private static final int SALE_LINES = 400_000;
    private static final int DAYS = 91;
    private static final int REPEATS = 5;

    /** Every item sells once, and after that a few sell much more often than the rest. */
    private static final String SALES = """
            insert into stock_movements (location_id, item_id, version, position, kind, document_id, line, quantity,
                                         value, occurred_at, business_day)
            select '%1$s', ids[1 + case when n < %2$s then n else floor(%2$s * random() ^ 3)::int end], 0, n, 'sale',
                   md5((n / 5)::text)::uuid, 1 + n %% 5, -1, -0.5, at, (at at time zone 'UTC')::date
            from (select array_agg(id) as ids from items where location_id = '%1$s') items,
                 generate_series(0, %3$s - 1) n,
                 lateral (select now() - interval '%4$s days' * (1 - n::float8 / %3$s) as at) sold;
            update stock_levels set on_hand = quantity, value = quantity * 0.5
            from (select item_id, sum(quantity) as quantity from stock_movements where location_id = '%1$s' group by 1) moved
            where location_id = '%1$s' and id = item_id
            """;

    private final Server server;
    private final String id;
    private final String path;

    Suggestions(Server server) {
        this.server = server;
        id = Branch.open(server.owner());
        path = "/locations/" + id;
    }

    void measure() throws IOException, SQLException {
        var owner = server.owner();
        owner.post(path + "/items/import?openingStock=false", Branch.catalogue(ITEMS));
        deliver(owner, owner.all(path + "/items"));
        try (var connection = server.connectAs("postgres")) {
            Floor.execute(connection, "set session_replication_role = replica; select setseed(0)");
            Floor.execute(connection, SALES.formatted(id, ITEMS, SALE_LINES, DAYS));
            Floor.execute(connection, "vacuum analyze");
        }
        var reader = server.owner();
        var seconds = Stream.generate(() -> Figures.secondsOf(() -> ask(reader)))
                .limit(REPEATS + 1)
                .toList();
        Figures.row(
                String.format(
                        Locale.ROOT, "What to order of %,d items, after %,d sale lines in 13 weeks", ITEMS, SALE_LINES),
                "%.1f s, and %.1f s the first time",
                Figures.median(seconds.subList(1, seconds.size())),
                seconds.get(0));
    }

    private void ask(Api owner) {
        int listed = owner.get(path + "/reorder-suggestions").get("data").size();
        if (listed != ITEMS) {
            throw new IllegalStateException("Only " + listed + " items have a suggestion.");
        }
    }

    private void deliver(Api owner, List<JsonNode> items) {
        int share = ITEMS / SUPPLIERS;
        for (int supplier = 0; supplier < SUPPLIERS; supplier++) {
            var supplierId = owner.post(path + "/suppliers", Map.of("name", "Supplier " + supplier))
                    .get("id");
            var lines = items.subList(supplier * share, (supplier + 1) * share).stream()
                    .map(item -> Map.of("itemId", item.get("id"), "quantity", "1", "packSize", "6", "unitCost", "3"))
                    .toList();
            var receipts = IntStream.range(0, DELIVERIES_EACH)
                    .mapToObj(nth -> Instant.now().minus(Duration.ofDays(DAYS - nth * DAYS / DELIVERIES_EACH)))
                    .map(time ->
                            Correction.operation("grn.post", time, Map.of("supplierId", supplierId, "lines", lines)));
            owner.post(path + "/sync/push", Map.of("operations", receipts.toList()));
        }
    }
}
