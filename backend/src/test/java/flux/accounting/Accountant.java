package flux.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Client;
import flux.harness.Shop;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Downloads a shop's journal. Days are counted back from today. */
record Accountant(Shop shop) {
    static LocalDate day(int daysAgo) {
        return LocalDate.now(ZoneOffset.UTC).minusDays(daysAgo);
    }

    static Instant at(int daysAgo, int hour) {
        return day(daysAgo).atTime(hour, 0).toInstant(ZoneOffset.UTC);
    }

    Client.Reply ask(String route, int from, int to, String options) {
        var reply =
                shop.owner.api.get("%s%s?from=%s&to=%s&%s".formatted(shop.path, route, day(from), day(to), options));
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return reply;
    }

    String download(int from, int to) {
        return ask("/journal", from, to, "format=hledger").text();
    }

    JsonNode look(int from, int to) {
        return ask("/journal", from, to, "").body();
    }

    Hledger readAll() {
        return Hledger.read(download(400, 0));
    }
}
