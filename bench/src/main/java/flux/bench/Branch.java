package flux.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A branch with a thousand stocked items and a cashier, which remembers what it has been sent. */
final class Branch {
    static final int ITEMS = 1_000;
    static final String PIN = "246810";

    final String id;
    final String path;
    final List<JsonNode> items;

    private final Server server;
    private final AtomicLong salesSent = new AtomicLong();
    private final AtomicLong centsSent = new AtomicLong();
    private byte @Nullable [] cashierKey;

    Branch(Server server) {
        this(server, ITEMS);
    }

    Branch(Server server, int size) {
        this.server = server;
        var owner = server.owner();
        var code = UUID.randomUUID().toString();
        id = open(owner);
        path = "/locations/" + id;
        owner.post(path + "/items/import?openingStock=true", catalogue(size));
        owner.post(
                "/users",
                Map.of(
                        "username",
                        code,
                        "displayName",
                        "Cashier",
                        "password",
                        code,
                        "pin",
                        PIN,
                        "role",
                        "cashier",
                        "locationIds",
                        List.of(id)));
        items = owner.all(path + "/items");
    }

    static String open(Api owner) {
        var code = UUID.randomUUID().toString();
        return owner.post(
                        "/locations",
                        Map.of(
                                "code",
                                code,
                                "name",
                                code,
                                "currency",
                                "EUR",
                                "timeZone",
                                "UTC",
                                "pricesIncludeTax",
                                true))
                .get("id")
                .asText();
    }

    static byte[] catalogue(int size) {
        var file = new StringBuilder("sku,name,barcode,price,tax rate,category,cost,stock\n");
        for (int row = 0; row < size; row++) {
            file.append(String.format(
                    Locale.ROOT,
                    "S%d,Item number %d,%d,%d.%02d,%d,Aisle %d,0.61,1000000%n",
                    row,
                    row,
                    7_000_000 + row,
                    1 + row % 20,
                    row % 100,
                    row % 3 * 10,
                    row % 25));
        }
        return file.toString().getBytes(UTF_8);
    }

    Till enrol(Api owner) throws GeneralSecurityException {
        var enrolment = owner.post(path + "/tills", Map.of("name", "Till"));
        var api = new Api(server.address(), enrolment.get("credential").asText());
        var cashier = api.get(path + "/sync/pull").at("/changes/1/data/staff/0");
        if (cashierKey == null) {
            cashierKey = Till.keyOf(cashier.get("pin"));
        }
        return new Till(
                this, api, enrolment.get("prefix").asText(), cashier.get("id").asText(), cashierKey);
    }

    void noteSent(long sales, long cents) {
        salesSent.addAndGet(sales);
        centsSent.addAndGet(cents);
    }

    void requireAllInTheBooks(Api owner) {
        var summary = owner.get(path + "/reports/sales-summary?from=2000-01-01");
        var expected = BigDecimal.valueOf(centsSent.get(), 2);
        if (summary.get("count").asLong() != salesSent.get()
                || new BigDecimal(summary.get("total").asText()).compareTo(expected) != 0) {
            throw new IllegalStateException(
                    "Sent " + salesSent + " sales for " + expected + ", but the books have " + summary);
        }
    }
}
