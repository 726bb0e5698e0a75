package flux.bench;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Corrects the cost of a receipt that every one of its item's 100,000 later movements depends on. */
final class Correction {
    private static final int MOVEMENTS = 100_000;
    private static final int LINES_PER_SALE = 5;
    private static final int SALES_PER_PUSH = 500;
    private static final Duration BETWEEN_SALES = Duration.ofMinutes(20);

    private final Api owner;
    private final String path;
    private final String itemId;

    Correction(Api owner) {
        this.owner = owner;
        path = "/locations/" + Branch.open(owner);
        itemId = idOf("/items", Map.of("sku", "BAG", "name", "Bag", "price", "9.00"));
    }

    void measure() {
        int sales = MOVEMENTS / LINES_PER_SALE;
        var start = Instant.now().minus(BETWEEN_SALES.multipliedBy(sales + 1L));
        var received = List.of(Map.of("itemId", itemId, "quantity", "150000", "unitCost", "15.00"));
        var receipt = operation(
                "grn.post", start, Map.of("supplierId", idOf("/suppliers", Map.of("name", "Mill")), "lines", received));
        push(List.of(receipt));

        var line = Map.of("itemId", itemId, "quantity", "1", "listPrice", "9.00", "unitPrice", "9.00", "taxRate", "0");
        var sale = Map.of(
                "lines", Collections.nCopies(LINES_PER_SALE, line),
                "total", "45.00",
                "payments", List.of(Map.of("method", "cash", "amount", "45.00")));
        for (int sold = 0; sold < sales; sold += SALES_PER_PUSH) {
            push(IntStream.rangeClosed(sold + 1, sold + SALES_PER_PUSH)
                    .mapToObj(nth -> operation("sale.post", start.plus(BETWEEN_SALES.multipliedBy(nth)), sale))
                    .toList());
        }

        var seconds = Stream.of(1, 2, 3).map(cost -> correct(receipt, cost)).toList();
        Figures.row(
                "A cost corrected under 100,000 later movements, three times over",
                "%.1f s, %.1f s, %.1f s",
                seconds.toArray());
    }

    private double correct(Map<String, Object> receipt, int cost) {
        var lines = List.of(Map.of("line", 1, "unitCost", String.valueOf(cost)));
        var body = Map.of("grnId", requireNonNull(receipt.get("id")), "reason", "Mistyped", "lines", lines);
        double seconds = Figures.secondsOf(() -> push(List.of(operation("grn.correct", Instant.now(), body))));
        var costOfSales = owner.get(path + "/reports/margin?from=2000-01-01")
                .at("/totals/cost")
                .asText();
        if (!costOfSales.equals(MOVEMENTS * cost + ".00")) {
            throw new IllegalStateException("At a cost of " + cost + ", the sales cost " + costOfSales + ".");
        }
        return seconds;
    }

    private String idOf(String list, Object fields) {
        return owner.post(path + list, fields).get("id").asText();
    }

    private void push(List<Map<String, Object>> operations) {
        owner.post(path + "/sync/push", Map.of("operations", operations));
    }

    static Map<String, Object> operation(String type, Instant time, Object body) {
        return Map.of("id", UUID.randomUUID(), "type", type, "occurredAt", time.toString(), "body", body);
    }
}
