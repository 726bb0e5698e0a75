package flux.sync;

import static flux.harness.Operations.line;
import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Shop;
import flux.harness.Together;
import flux.platform.Settings;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PullIT {
    private final Shop shop = new Shop();

    @Test
    void aDeviceGetsEachChangeOnceDeletionsIncluded() {
        var till = shop.till();
        var item = shop.item("1.00");
        assertThat(till.pull("item")).containsExactly(item);
        assertThat(till.pull()).isEmpty();

        shop.owner.api.delete(shop.path + "/items/" + item.get("id").asText()).ok();
        assertThat(till.pull("item"))
                .singleElement()
                .satisfies(gone -> assertThat(gone.get("archived").asBoolean()).isTrue());
    }

    @Test
    void moreThanAPageUnderOneVersionArrivesWhole() {
        var file = IntStream.range(0, 5_200)
                .mapToObj(row -> row + ",Item " + row + ",1.00\n")
                .collect(Collectors.joining("", "sku,name,price\n", ""));
        shop.owner.api.send("POST", shop.path + "/items/import", file).ok();

        assertThat(shop.read("/sync/pull").get("more").asBoolean()).isTrue();
        assertThat(shop.till().pull("item").stream()
                        .map(item -> item.get("sku").asText())
                        .toList())
                .hasSize(5_200)
                .doesNotHaveDuplicates();
    }

    @Test
    void aDeviceThatPullsWhileOthersWriteMissesNothing() {
        var till = shop.till();
        var seen = ConcurrentHashMap.<JsonNode>newKeySet();
        var writersLeft = new AtomicInteger(4);

        Together.run(5, worker -> {
            if (worker > 0) {
                IntStream.range(0, 15).forEach(each -> shop.item("1.00"));
                return writersLeft.decrementAndGet();
            }
            while (writersLeft.get() > 0) {
                seen.addAll(till.pull("item"));
            }
            return 0;
        });
        seen.addAll(till.pull("item"));

        assertThat(seen).hasSize(60);
    }

    @Test
    void aWaitingDeviceIsToldOfAChange() {
        var till = shop.till();
        till.pull();
        var waiting = CompletableFuture.supplyAsync(() ->
                till.api.get(shop.path + "/sync/wait?cursor=" + till.cursor()).ok());

        shop.item("1.00");

        assertThat(waiting.join().get("changed").asBoolean()).isTrue();
    }

    @Test
    void aCursorFromAnotherEpochOrTheFutureStartsAfresh() {
        shop.owner.pull();
        var parts = shop.owner.cursor().split("\\.", 4);

        assertThat(shop.read("/sync/pull?cursor=" + shop.owner.cursor())
                        .get("reset")
                        .asBoolean())
                .isFalse();
        for (var cursor : List.of(UUID.randomUUID() + ".1.1." + parts[3], parts[0] + ".999.999." + parts[3])) {
            var page = shop.read("/sync/pull?cursor=" + cursor);
            assertThat(page.get("reset").asBoolean()).isTrue();
            assertThat(page.at("/changes/0/kind").asText()).isEqualTo("branch");
        }
    }

    @Test
    void aTillIsBehindUntilItPullsWithTheServersVersion() {
        var till = shop.till();
        assertThat(versionListed()).isEmpty();

        till.pull();
        assertThat(versionListed()).containsExactly("1.0.0", "true");

        till.api
                .send("GET", shop.path + "/sync/pull", null, "Flux-Version", Settings.VERSION)
                .ok();
        assertThat(versionListed()).containsExactly(Settings.VERSION, "false");

        till.api
                .send("GET", shop.path + "/sync/pull", null, "Flux-Version", "the latest")
                .ok();
        assertThat(versionListed()).containsExactly(Settings.VERSION, "false");
    }

    private List<String> versionListed() {
        var till = shop.read("/tills").at("/data/0");
        return Stream.of("appVersion", "behind")
                .filter(till::has)
                .map(field -> till.get(field).asText())
                .toList();
    }

    @Test
    void aParkedBillReachesOtherTillsAndIsNoSale() {
        var parked = shop.cashier()
                .post(operation("sale.park", "label", "Blue coat", "lines", List.of(line(shop.item("5.00"), 1))));
        var till = shop.till();
        assertThat(till.pull("parked_bill").get(0).at("/bill/label").asText()).isEqualTo("Blue coat");
        assertThat(shop.sales()).isEqualTo("0 for 0.00");

        shop.cashier().post(operation("sale.unpark", "parkedId", parked.id()));
        assertThat(till.pull("parked_bill").get(0).has("bill")).isFalse();
    }
}
