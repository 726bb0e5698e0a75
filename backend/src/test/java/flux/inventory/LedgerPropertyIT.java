package flux.inventory;

import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Operations.Draft;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Together;
import flux.storage.BooksCheck;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random documents, in a random order of arrival and with repeats, across three branches. */
class LedgerPropertyIT {
    private static final int DOCUMENTS = 240;
    private static final List<String> SKUS = List.of("plain", "lots-1", "lots-2");

    private record Sent(Shop shop, Draft operation) {}

    private final List<Shop> shops = List.of(new Shop(), new Shop(), new Shop());
    private final Map<Shop, List<JsonNode>> items = new HashMap<>();
    private final List<Sent> documents = new ArrayList<>();
    private Random random;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theLedgerAlwaysAddsUp(long seed) throws Exception {
        random = new Random(seed);
        shops.forEach(shop -> items.put(
                shop,
                SKUS.stream()
                        .map(sku -> shop.item("2.00", "sku", sku, "name", sku, "tracksLots", sku.startsWith("lots")))
                        .toList()));
        while (documents.size() < DOCUMENTS) {
            invent(pick(shops));
        }
        IntStream.range(0, DOCUMENTS / 4).forEach(repeat -> documents.add(pick(documents)));
        Collections.shuffle(documents, random);

        for (int from = 0; from < documents.size(); from += 60) {
            var round = documents.subList(from, Math.min(documents.size(), from + 60));
            Together.run(3, index -> {
                var shop = shops.get(index);
                return shop.owner.pushAll(round.stream()
                        .filter(sent -> sent.shop() == shop)
                        .map(Sent::operation)
                        .toArray(Draft[]::new));
            });
            shops.forEach(shop -> items.get(shop).forEach(item -> assertSumOfMovements(shop, item)));
            assertTransfersConserveUnits();
        }
        assertThat(shops.stream()
                        .flatMap(shop -> items.get(shop).stream().flatMap(item -> movements(shop, item).stream()))
                        .map(movement -> movement.get("kind").asText()))
                .contains(
                        "sale",
                        "void",
                        "return",
                        "grn",
                        "grn_reversal",
                        "adjustment",
                        "count",
                        "transfer_in",
                        "transfer_cancel",
                        "settlement",
                        "revaluation");
        assertThat(BooksCheck.differences(Server.shared().logins())).isEmpty();
    }

    private void invent(Shop shop) {
        var item = pick(items.get(shop));
        int units = random.nextInt(2, 12);
        var lines = List.of(
                json("itemId", item.get("id"), "quantity", String.valueOf(random.nextBoolean() ? units : -units)));
        switch (random.nextInt(8)) {
            case 0, 1 -> {
                var expiry = LocalDate.now(ZoneOffset.UTC)
                        .plusDays(random.nextInt(-3, 20))
                        .toString();
                var grn = add(
                        shop,
                        shop.receipt(
                                item,
                                String.valueOf(units * 2),
                                "0." + random.nextInt(1, 9999),
                                "batchNo",
                                "B" + expiry,
                                "expiresOn",
                                expiry));
                sometimes(shop, operation("grn.reverse", "grnId", grn.id(), "reason", "Wrong"));
            }
            case 2, 3, 4 -> {
                var sale = add(shop, sale(units * 2 + ".00", line(item, units)));
                var back = List.of(json("line", 1, "quantity", "1", "restock", true));
                sometimes(shop, voidOf(sale));
                sometimes(
                        shop,
                        operation("sale.return", "saleId", sale.id(), "reason", "Spare", "lines", back, "total", "2.00")
                                .paid("cash", "2.00"));
            }
            case 5 -> add(shop, operation("adjustment.post", "reason", "Found or lost", "lines", lines));
            case 6 ->
                add(
                        shop,
                        operation(
                                "count.post",
                                "lines",
                                List.of(json("itemId", item.get("id"), "counted", String.valueOf(units)))));
            default -> inventTransfer(shop, item, units);
        }
    }

    private void inventTransfer(Shop source, JsonNode item, int units) {
        var destination = shops.get((shops.indexOf(source) + random.nextInt(1, 3)) % 3);
        var lines = List.of(json("itemId", item.get("id"), "quantity", String.valueOf(units)));
        var transfer = add(source, operation("transfer.dispatch", "toLocationId", destination.id, "lines", lines));
        for (int receipts = 0; receipts < 2; receipts++) {
            var received =
                    json("line", 1, "accepted", "1", "damaged", String.valueOf(random.nextInt(2)), "missing", "0");
            add(destination, operation("transfer.receive", "transferId", transfer.id(), "lines", List.of(received)));
        }
        if (random.nextBoolean()) {
            add(source, operation("transfer.cancel", "transferId", transfer.id(), "reason", "Recalled"));
        }
    }

    private void assertSumOfMovements(Shop shop, JsonNode item) {
        var stock = shop.stock(item);
        var movements = movements(shop, item);
        assertThat(decimal(stock, "onHand")).isEqualByComparingTo(sum(movements.stream(), "quantity"));
        assertThat(decimal(stock, "value")).isEqualByComparingTo(sum(movements.stream(), "value"));
        assertThat(decimal(stock, "value"))
                .isCloseTo(
                        decimal(stock, "onHand").multiply(decimal(stock, "averageCost")),
                        Offset.offset(new BigDecimal("0.001")));
        for (var batchNo : movements.stream()
                .map(movement -> movement.get("batchNo"))
                .filter(Objects::nonNull)
                .toList()) {
            Predicate<JsonNode> inLot = each -> batchNo.equals(each.get("batchNo"));
            assertThat(sum(stock.get("lots").valueStream().filter(inLot), "onHand"))
                    .isEqualByComparingTo(sum(movements.stream().filter(inLot), "quantity"));
        }
    }

    /** What left one shelf is on another, in transit, or written off. */
    private void assertTransfersConserveUnits() {
        var moved = shops.stream()
                .flatMap(shop -> items.get(shop).stream().flatMap(item -> movements(shop, item).stream()));
        var offShelves = sum(
                        moved.filter(movement -> movement.get("kind").asText().startsWith("transfer")), "quantity")
                .negate();
        var lines = shops.stream()
                .flatMap(shop -> shop.read("/transfers?direction=in&limit=1000")
                        .get("data")
                        .valueStream())
                .flatMap(transfer -> transfer.get("lines").valueStream())
                .toList();
        assertThat(offShelves)
                .isEqualByComparingTo(sum(lines.stream(), "quantity")
                        .subtract(sum(lines.stream(), "accepted"))
                        .subtract(sum(lines.stream(), "cancelled")));
        assertThat(lines)
                .allSatisfy(line -> assertThat(decimal(line, "quantity"))
                        .isGreaterThanOrEqualTo(Stream.of("accepted", "damaged", "missing", "cancelled")
                                .map(part -> decimal(line, part))
                                .reduce(ZERO, BigDecimal::add)));
    }

    private static List<JsonNode> movements(Shop shop, JsonNode item) {
        return shop.read("/stock-movements?limit=1000&itemId=" + item.get("id").asText())
                .get("data")
                .valueStream()
                .toList();
    }

    private Draft add(Shop shop, Draft operation) {
        documents.add(new Sent(shop, operation.ago(Duration.ofMinutes(random.nextInt(600)))));
        return operation;
    }

    private void sometimes(Shop shop, Draft operation) {
        if (random.nextInt(5) == 0) {
            add(shop, operation);
        }
    }

    private <T> T pick(List<T> things) {
        return things.get(random.nextInt(things.size()));
    }

    private static BigDecimal sum(Stream<JsonNode> rows, String field) {
        return rows.map(row -> decimal(row, field)).reduce(ZERO, BigDecimal::add);
    }

    private static BigDecimal decimal(JsonNode row, String field) {
        return new BigDecimal(row.get(field).asText());
    }
}
