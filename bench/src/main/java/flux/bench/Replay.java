package flux.bench;

import static java.math.BigDecimal.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Every id comes from the data, so replaying again changes nothing. Prices vary by line, so it posts as the Owner. */
@Command(
        name = "replay",
        description =
                "Push a folder of Online Retail files into a branch of their own, as the Owner in FLUX_OWNER_PASSWORD.")
class Replay implements Callable<Integer> {
    private static final String BRANCH_CODE = "ONLINE-RETAIL";
    private static final ZoneId ZONE = ZoneId.of("Europe/London");
    private static final int SALES_PER_PUSH = 50;

    @Parameters(paramLabel = "FOLDER")
    Path folder = Path.of("");

    @Option(names = "--url", description = "Where Flux runs (default: ${DEFAULT-VALUE}).")
    String url = "http://localhost:8080";

    @Option(names = "--user", description = "An Owner's username (default: ${DEFAULT-VALUE}).")
    String user = "owner";

    @Override
    public Integer call() throws IOException {
        var password = System.getenv("FLUX_OWNER_PASSWORD");
        if (password == null) {
            throw new IllegalStateException("Set FLUX_OWNER_PASSWORD to the Owner's password.");
        }
        var lines = RetailFiles.salesIn(folder);
        var api = Api.signIn(url, user, password);
        var branch = "/locations/" + branchId(api);
        var items = ensureItems(api, branch, lines);

        var invoices = lines.stream()
                .collect(Collectors.groupingBy(RetailFiles.Line::invoice, TreeMap::new, Collectors.toList()));
        var sales = invoices.values().stream()
                .map(invoice -> saleOf(invoice, items))
                .toList();
        var outcomes = new TreeMap<String, Integer>();
        for (int from = 0; from < sales.size(); from += SALES_PER_PUSH) {
            var batch = sales.subList(from, Math.min(sales.size(), from + SALES_PER_PUSH));
            api.post(branch + "/sync/push", Map.of("operations", batch))
                    .get("results")
                    .forEach(result -> outcomes.merge(result.get("outcome").asText(), 1, Integer::sum));
        }

        var summary = api.get(branch + "/reports/sales-summary?from=2000-01-01");
        var onHand = new BigDecimal(api.get(branch + "/reports/stock-on-hand?limit=1")
                .at("/totals/on_hand")
                .asText("0"));
        System.out.printf(
                Locale.ROOT,
                "Pushed %s. Flux reports %,d sales and %,.2f, with %,.0f units out of stock.%n",
                outcomes,
                summary.get("count").asLong(),
                new BigDecimal(summary.get("total").asText()),
                onHand.negate());
        return outcomes.getOrDefault("applied", 0) == sales.size() ? 0 : 1;
    }

    private static String branchId(Api api) {
        var fields = Map.of(
                "code",
                BRANCH_CODE,
                "name",
                "Online Retail",
                "currency",
                "GBP",
                "timeZone",
                ZONE.getId(),
                "pricesIncludeTax",
                false);
        var existing = api.all("/locations").stream()
                .filter(branch -> branch.get("code").asText().equals(BRANCH_CODE))
                .findFirst();
        return existing.orElseGet(() -> api.post("/locations", fields))
                .get("id")
                .asText();
    }

    private static Map<String, JsonNode> ensureItems(Api api, String branch, List<RetailFiles.Line> lines)
            throws IOException {
        var known = new HashSet<>(itemsBySku(api, branch).keySet());
        var missing = lines.stream().filter(line -> known.add(line.sku())).toList();
        if (!missing.isEmpty()) {
            var file = new StringBuilder("sku,name,price\n");
            for (var line : missing) {
                CSVFormat.DEFAULT.printRecord(
                        file, line.sku(), line.name().isEmpty() ? line.sku() : line.name(), line.unitPrice());
            }
            api.post(branch + "/items/import?decimalMark=point", file.toString().getBytes(UTF_8));
        }
        return itemsBySku(api, branch);
    }

    private static Map<String, JsonNode> itemsBySku(Api api, String branch) {
        return api.all(branch + "/items").stream()
                .collect(Collectors.toMap(item -> item.get("sku").asText(), item -> item));
    }

    private static Map<String, Object> saleOf(List<RetailFiles.Line> invoice, Map<String, JsonNode> items) {
        var total = ZERO;
        var lines = new ArrayList<Map<String, Object>>();
        for (var line : invoice) {
            var item = requireNonNull(items.get(line.sku()));
            total = total.add(line.quantity().multiply(line.unitPrice()).setScale(2, RoundingMode.HALF_UP));
            lines.add(Map.of(
                    "itemId", item.get("id"),
                    "quantity", line.quantity().toPlainString(),
                    "listPrice", item.get("price"),
                    "unitPrice", line.unitPrice().toPlainString(),
                    "taxRate", "0"));
        }
        var first = invoice.get(0);
        var payments = List.of(Map.of("method", "card", "amount", total.toPlainString()));
        return Map.of(
                "id", UUID.nameUUIDFromBytes((BRANCH_CODE + first.invoice()).getBytes(UTF_8)),
                "type", "sale.post",
                "occurredAt", first.time().atZone(ZONE).toInstant().toString(),
                "body",
                        Map.of(
                                "number",
                                first.invoice(),
                                "lines",
                                lines,
                                "total",
                                total.toPlainString(),
                                "payments",
                                payments));
    }
}
